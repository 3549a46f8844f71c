//! Prints pairs of characters to odd addresses, with the core set to trap on an unaligned access.
//! The image must be built with the target feature `strict-align`.

#![no_std]
#![no_main]

use printk_runtime::{printk, set_output_char, snprintk};

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    const TRAP_UNALIGNED: u32 = 1 << 3;
    // SAFETY: the compiler has been told not to make unaligned accesses.
    unsafe {
        (*cortex_m::peripheral::SCB::PTR)
            .ccr
            .modify(|bits| bits | TRAP_UNALIGNED);
    }
    set_output_char(Some(firmware::board::transmit));

    let mut buffer = [0; 32];
    for offset in 0..2 {
        let part = &mut buffer[core::hint::black_box(offset)..];
        snprintk!(part, "the text is at offset %u", offset);
        printk!("%s\n", part);
    }
}
