//! Panics in mid-print, and again inside the UART's driver while that panic is being reported.

#![no_std]
#![no_main]

use firmware::uart::Uart;
use printk_runtime::{Device, Io, Print, Sink, connect, fprintk, printk_atomic};

static UART: Device<Io<Uart>> = Device::with_fallback(firmware::board::transmit);

struct Sensor(u32);

impl Print for Sensor {
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
        fprintk!(sink, "sensor %u", self.0)?;
        panic!("sensor {} is gone!", self.0)
    }
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    UART.attach(Io(Uart(|byte| assert!(byte != b'!', "the driver broke"))));
    connect!(output = UART);
    printk_atomic!("reading %s, which is never finished\n", Sensor(7));
}
