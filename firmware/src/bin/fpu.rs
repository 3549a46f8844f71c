//! Prints through a hook that overwrites every FPU register that it may, while floats are live.

#![no_std]
#![no_main]

use core::hint::black_box as hide;

use printk_runtime::{printk, set_output_char};

extern "C" fn transmit_with_fpu(byte: u8) {
    // SAFETY: it writes only the registers that it declares.
    unsafe {
        core::arch::asm!(
            ".irp n, 0, 1, 2, 3, 4, 5, 6, 7",
            r"vmov d\n, {junk}, {junk}",
            ".endr",
            junk = in(reg) u32::from(byte),
            out("d0") _, out("d1") _, out("d2") _, out("d3") _,
            out("d4") _, out("d5") _, out("d6") _, out("d7") _,
        );
    }
    firmware::board::transmit(byte);
}

#[unsafe(no_mangle)]
#[allow(clippy::cast_possible_truncation, reason = "the values are small")]
extern "Rust" fn run() {
    set_output_char(Some(transmit_with_fpu));
    let (mut sum, step) = (hide(0.5_f32), hide(1.25_f32));
    for turn in 0..3 {
        printk!("turn %u of the loop, ", turn);
        printk!("with floats in the registers: ");
        sum += step;
        printk!("%d hundredths\n", (sum * 100.0) as i32);
    }
}
