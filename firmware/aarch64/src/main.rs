//! Prints the same two lines as `firmware/src/bin/semihosting.rs`, on AArch64.

#![no_std]
#![no_main]

use printk_runtime::{connect, printk, putk};

core::arch::global_asm!(
    ".section .text.start, \"ax\"",
    ".global _start",
    // Allow the SIMD registers, which the compiler uses for copies.
    "_start: mov x0, #(3 << 20)",
    "msr cpacr_el1, x0",
    "isb",
    "ldr x0, =stack_top",
    "mov sp, x0",
    "bl {main}",
    "0: wfi",
    "b 0b",
    main = sym main,
);

extern "C" fn main() {
    connect!(semihosting);
    printk!("%s at %#010x, %u MHz\n", "uart", 0x4000_4000, 25);
    putk("and no more");
}
