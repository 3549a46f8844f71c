//! Panics before the ring's device has a driver. The log and the report leave by the fallback.

#![no_std]
#![no_main]

use firmware::uart::Uart;
use printk_runtime::{Device, Io, Ring, connect, printk};

static LOG: Ring<32> = Ring::new();
static UART: Device<Io<Uart>> = Device::with_fallback(firmware::board::transmit);

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    connect!(output = LOG, drain = UART);
    printk!("starting the clock\n");
    panic!("the crystal does not start, so there is no UART yet");
}
