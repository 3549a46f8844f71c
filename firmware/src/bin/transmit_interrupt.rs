//! The manual's recipe for a transmit interrupt that empties the ring. It ends in a hard fault.

#![no_std]
#![no_main]

use cortex_m::peripheral::NVIC;
use cortex_m_rt::{ExceptionFrame, exception};
use firmware::board::{self as uart, TransmitInterrupt};
use printk_runtime::{Ring, connect, printk, stop_buffering};

static LOG: Ring<128> = Ring::new();

fn set_up() {
    LOG.mark_losses();
    LOG.set_notify(Some(|| NVIC::pend(TransmitInterrupt)));
    connect!(output = LOG, drain = uart::transmit); // After a panic, this hook polls the UART.
    uart::enable_interrupt();
}

fn on_transmit_interrupt() {
    uart::clear_interrupt();
    let mut byte = [0];
    while uart::has_room() && LOG.read(&mut byte) == 1 {
        uart::transmit(byte[0]);
    }
}

#[exception]
unsafe fn HardFault(_frame: &ExceptionFrame) -> ! {
    stop_buffering();
    printk!("hard fault\n");
    firmware::halt()
}

/// The board has no crate that names its interrupts, and only one is enabled.
#[exception]
unsafe fn DefaultHandler(_number: i16) {
    on_transmit_interrupt();
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    set_up();
    // More than the ring holds, so it gets out only if the interrupt keeps up.
    for line in 0..8 {
        printk!("line %u, sent by the interrupt\n", line);
    }
    cortex_m::interrupt::free(|_| {
        for line in 0..8 {
            printk!("line %u of a burst\n", line);
        }
    });
    cortex_m::asm::isb();
    cortex_m::interrupt::disable();
    printk!("still in the ring\n");
    cortex_m::asm::udf();
}
