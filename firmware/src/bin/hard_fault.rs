//! Faults inside the UART's driver, in mid-print. The handler's message leaves by the fallback.

#![no_std]
#![no_main]

use cortex_m_rt::{ExceptionFrame, exception};
use firmware::uart::Uart;
use printk_runtime::{Device, Io, connect, printk};

static UART: Device<Io<Uart>> = Device::with_fallback(firmware::board::transmit);

#[exception]
unsafe fn HardFault(_frame: &ExceptionFrame) -> ! {
    printk!("\nhard fault, %u bytes dropped\n", UART.dropped());
    firmware::halt()
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    UART.attach(Io(Uart(|byte| {
        if byte == b'!' {
            cortex_m::asm::udf();
        }
    })));
    connect!(output = UART);
    printk!("line %u is cut short! This is never sent.\n", 1);
}
