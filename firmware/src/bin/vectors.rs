//! Prints some of the RTEMS vectors, each followed by its count.

#![no_std]
#![no_main]

use printk_runtime::printk;

#[cfg(feature = "blocks")]
static RING: printk_runtime::Ring<1024> = printk_runtime::Ring::new();

#[allow(clippy::pedantic, reason = "generated")]
#[allow(deprecated, reason = "some formats have a letter after `%p`")]
mod calls {
    use printk_runtime::{Arg, printk, vprintk};

    use super::report;

    include!(env!("GENERATED_CALLS"));
}

#[inline(never)]
fn report(count: usize) {
    printk!("=%u\n", count);
    #[cfg(feature = "blocks")]
    let Ok(_) = RING.drain(&mut (firmware::board::transmit as extern "C" fn(u8)));
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    #[cfg(feature = "blocks")]
    printk_runtime::connect!(output = RING);
    #[cfg(not(feature = "blocks"))]
    printk_runtime::set_output_char(Some(firmware::board::transmit));
    calls::all();
}
