//! Prints some of the RTEMS vectors, each followed by its count.

#![no_std]
#![no_main]

use printk_runtime::{printk, set_output_char};

#[allow(clippy::pedantic, reason = "generated")]
mod calls {
    use printk_runtime::{Arg, printk, vprintk};

    use super::report;

    include!(env!("GENERATED_CALLS"));
}

#[inline(never)]
fn report(count: usize) {
    printk!("=%u\n", count);
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    set_output_char(Some(firmware::board::transmit));
    calls::all();
}
