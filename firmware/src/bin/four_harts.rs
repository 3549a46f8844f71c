//! Four harts panic, 200 ms apart. The console is a plain hook.

#![no_std]
#![no_main]

use riscv::register::{mhartid, time};

/// 200 ms, in ticks of the board's 10 MHz clock.
const INTERVAL: usize = 2_000_000;

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    let hart = mhartid::read();
    printk_runtime::set_output_char(Some(firmware::board::transmit));
    while time::read() < hart * INTERVAL {}
    panic!("hart {hart} is done");
}
