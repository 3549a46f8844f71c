//! A project to copy, on stm32f4xx-hal. Prints go to a ring, which the idle loop drains to USART1.
//!
//! `rustup target add thumbv7em-none-eabihf`, then `cargo run --release` boots it in QEMU. For your
//! own board, change the chip in `Cargo.toml`, the pins, and `memory.x`.

#![no_std]
#![no_main]

use cortex_m_rt::entry;
use printk_runtime::{Device, Nb, Ring, connect, flush, getchark, printk};
use stm32f4xx_hal::pac::{Peripherals, USART1};
use stm32f4xx_hal::prelude::*;
use stm32f4xx_hal::serial::Serial;

const BAUD: u32 = 115_200;

static LOG: Ring<1024> = Ring::new();
static UART: Device<Nb<Serial<USART1>>> = Device::new();

#[entry]
fn main() -> ! {
    connect!(output = LOG, drain = UART, input = UART);
    printk!("Hello from before the UART is up\n");

    let peripherals = Peripherals::take().unwrap();
    let mut rcc = peripherals.RCC.constrain();
    let pins = peripherals.GPIOA.split(&mut rcc);
    let serial = peripherals
        .USART1
        .serial((pins.pa9, pins.pa10), BAUD.bps(), &mut rcc);
    UART.attach(Nb(serial.unwrap()));
    printk!("USART1 at %u baud. Type something, or ! to panic:\n", BAUD);

    loop {
        flush();
        if let Some(byte) = getchark() {
            printk!("got '%c' (%#04x)\n", byte, byte);
            assert!(byte != b'!', "as asked");
        }
    }
}
