//! Fills RTT's buffer, and fails an assertion. Its handler is ours or `panic-rtt-target`'s.

#![no_std]
#![no_main]

#[cfg(feature = "panic-rtt-target")]
use panic_rtt_target as _;
use printk_runtime::{connect, pr_assert_eq, printk};

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    connect!(rtt, size = 32, input_size = 0, section = ".uninit.rtt");
    for _ in 0..10 {
        printk!("burst\n");
    }
    firmware::board::transmit(b'?');
    let id = core::hint::black_box([0xEF_u8, 0x40]);
    pr_assert_eq!(id, [1, 2]);
}
