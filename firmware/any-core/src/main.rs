//! Takes the runtime through the code generator and the linker. It never runs, so any target does.

#![no_std]
#![no_main]

use core::hint::black_box;

use printk_runtime::{Ring, connect, flush, pr_info, printk, set_clock, set_output_char, snprintk};

static LOG: Ring<64> = Ring::new();

struct NoSection;

critical_section::set_impl!(NoSection);

// SAFETY: nothing runs.
unsafe impl critical_section::Impl for NoSection {
    unsafe fn acquire() {}

    unsafe fn release((): ()) {}
}

#[unsafe(no_mangle)]
extern "C" fn _start(value: u32, buffer: &mut [u8; 16]) {
    set_output_char(black_box(None));
    set_clock(black_box(None));
    connect!(output = LOG);
    printk!("a line of text, and nothing else\n");
    pr_info!("%u and %s", value, "text");
    // These differ in length, so if they were packed, some would be unaligned.
    pr_info!("q");
    pr_info!("qq");
    pr_info!("qqq");
    snprintk!(buffer, "the value is %x", value);
    flush();
    assert!(value != 0);
}
