//! A blocking embassy UART as the console.

#![no_std]

use embassy_stm32::mode::Blocking;
use embassy_stm32::usart::UartTx;
use printk_runtime::{Device, Io, connect};

static UART: Device<Io<UartTx<'static, Blocking>>> = Device::new();

pub fn make_console(transmitter: UartTx<'static, Blocking>) {
    UART.attach(Io(transmitter));
    connect!(output = UART);
}
