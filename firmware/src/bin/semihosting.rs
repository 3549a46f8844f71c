//! Prints two lines by semihosting.

#![no_std]
#![no_main]

use firmware as _;
use printk_runtime::{connect, printk, putk};

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    connect!(semihosting);
    printk!("%s at %#010x, %u MHz\n", "uart", 0x4000_4000, 25);
    putk("and no more");
}
