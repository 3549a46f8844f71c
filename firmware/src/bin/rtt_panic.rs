//! Fills RTT's buffer beside `rprintln!`, and panics. Its handler is ours or `panic-rtt-target`'s.

#![no_std]
#![no_main]

#[cfg(feature = "panic-rtt-target")]
use panic_rtt_target as _;
use printk_runtime::{connect, printk};

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    connect!(rtt, size = 128, input_size = 0);
    rtt_target::rprintln!("from {}", "rprintln!");
    // Its second piece does not fit.
    printk!("%-120s\n", "a long line");
    printk!("next\n");
    for _ in 0..10 {
        printk!("burst\n");
    }
    firmware::board::transmit(b'?');
    panic!("the last words");
}
