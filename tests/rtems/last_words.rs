//! Takes the place of the application's `src/lib.rs`: a ring as the console, and the manual's fatal extension.

#![no_std]

use printk_runtime::{Ring, connect, printk, stop_buffering};

static LOG: Ring<64> = Ring::new();

unsafe extern "C" {
    /// The board's polled output.
    safe fn board_transmit(byte: u8);
    /// A CPU exception, as the stand-in raises one.
    safe fn kernel_take_exception() -> !;
}

#[unsafe(no_mangle)]
extern "C" fn app_main() {
    LOG.mark_losses();
    connect!(output = LOG, drain = board_transmit);
    printk!("the last line\n");
    kernel_take_exception();
}

#[unsafe(no_mangle)]
extern "C" fn app_stop_buffering() {
    stop_buffering();
}
