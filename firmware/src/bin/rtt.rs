//! Prints over RTT, first with no probe and then with one. `xtask/src/qemu/probe.rs` is the probe.

#![no_std]
#![no_main]

use firmware::board::transmit;
use printk_runtime::{connect, flush, getchark, printk, rtt_dropped};

fn print_lines() {
    for line in 0..40 {
        printk!("line %02u of the %s\n", line, "log");
    }
    flush();
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    connect!(rtt, size = 256);
    print_lines();
    transmit(b'?');

    let key = core::iter::repeat_with(getchark).flatten().next();
    printk!("got %c, dropped %u\n", key.unwrap_or(0), rtt_dropped());
    print_lines();
    printk!("dropped %u\n", rtt_dropped());
    flush();
    transmit(b'.');
}
