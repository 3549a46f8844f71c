//! Prints through a hook that overwrites every FPU register, while floats are live.
//!
//! The image is for a RISC-V target with the soft-float calling convention, built with
//! `-C target-feature=+f`. In that convention a function need not preserve any FPU register.

#![no_std]
#![no_main]

use core::hint::black_box as hide;

use printk_runtime::{Print, Sink, fprintk, printk, set_output_char};

extern "C" fn transmit_with_fpu(byte: u8) {
    // SAFETY: the calling convention lets this function change every FPU register, and the function
    // keeps no float of its own.
    unsafe {
        core::arch::asm!(
            ".irp n, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11",
            r"fmv.w.x ft\n, zero",
            r"fmv.w.x fs\n, zero",
            ".endr",
            clobber_abi("C"),
        );
    }
    firmware::board::transmit(byte);
}

/// The optimiser loads this float into an FPU register before it prints the text in front of it.
struct Volts(f32);

impl Print for Volts {
    #[allow(clippy::cast_possible_truncation, reason = "the values are small")]
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
        fprintk!(sink, "%d mV", (self.0 * 1000.0) as i32)
    }
}

#[inline(never)]
fn print_floats() {
    for volts in hide([1.75, 3.25]) {
        printk!("the supply is at %v\n", Volts(volts));
    }
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    const FPU_ON: usize = 1 << 13;
    // SAFETY: the image runs in machine mode, and this bit of `mstatus` only turns the FPU on.
    unsafe { core::arch::asm!("csrs mstatus, {}", in(reg) FPU_ON) };
    set_output_char(Some(transmit_with_fpu));
    print_floats();
}
