//! Two ways to make a UART the console, for a HAL that has only embedded-hal 0.2.

#![no_std]

mod polled;

use printk_runtime::{Device, Fmt, connect};
use stm32f0xx_hal::pac::USART1;
use stm32f0xx_hal::serial::Tx;

use crate::polled::Polled;

/// Prints through `core::fmt::Write`. With this console, `flush` does not wait for the UART.
pub fn make_console(transmitter: Tx<USART1>) {
    static UART: Device<Fmt<Tx<USART1>>> = Device::new();
    UART.attach(Fmt(transmitter));
    connect!(output = UART);
}

/// Prints through embedded-hal 0.2. With this console, `flush` waits until the UART is idle.
pub fn make_flushable_console(transmitter: Tx<USART1>) {
    static UART: Device<Polled<Tx<USART1>>> = Device::new();
    UART.attach(Polled(transmitter));
    connect!(output = UART);
}
