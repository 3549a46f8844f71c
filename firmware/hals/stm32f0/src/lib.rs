//! Makes a UART the console through `core::fmt::Write`, for a HAL that has only embedded-hal 0.2.

#![no_std]

use printk_runtime::{Device, Fmt, connect};
use stm32f0xx_hal::pac::USART1;
use stm32f0xx_hal::serial::Tx;

static UART: Device<Fmt<Tx<USART1>>> = Device::new();

pub fn make_console(transmitter: Tx<USART1>) {
    UART.attach(Fmt(transmitter));
    connect!(output = UART);
}
