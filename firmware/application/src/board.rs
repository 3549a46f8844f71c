//! Stands in for a HAL, because QEMU has neither the sensor nor the flash chip.
//!
//! Every answer goes through `black_box`, so the compiler must keep each error path and cannot
//! format a value ahead of time.

use core::cell::Cell;
use core::hint::black_box;

use cortex_m::interrupt::{self, Mutex};
use embedded_hal::{digital, i2c, spi};

static MICROSECONDS: Mutex<Cell<u64>> = Mutex::new(Cell::new(1_500));

pub struct Board {
    pub i2c: I2c,
    pub spi: Spi,
    pub led: Led,
}

impl Board {
    pub fn take() -> Option<Self> {
        cortex_m::Peripherals::take().map(|_| Self {
            i2c: I2c,
            spi: Spi,
            led: Led,
        })
    }
}

pub fn name() -> &'static str {
    black_box("micro:bit")
}

pub fn reset_cause() -> u32 {
    black_box(4)
}

pub fn microseconds() -> u64 {
    black_box(interrupt::free(|masked| MICROSECONDS.borrow(masked).get()))
}

pub fn sleep_ms(milliseconds: u32) {
    let end = microseconds() + u64::from(milliseconds * 1000);
    interrupt::free(|masked| MICROSECONDS.borrow(masked).set(end));
}

pub fn power_down() -> ! {
    #[cfg(feature = "show-rtt")]
    crate::logging::show_rtt::copy_to_uart();
    loop {
        cortex_m::asm::wfi();
    }
}

/// Fills `buffer` with the start of a chip's `answer`.
fn receive(buffer: &mut [u8], answer: &[u8]) {
    for (byte, sent) in buffer.iter_mut().zip(black_box(answer)) {
        *byte = *sent;
    }
}

pub struct I2c;

impl i2c::ErrorType for I2c {
    type Error = i2c::ErrorKind;
}

impl i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Self::Error> {
        for operation in operations {
            match operation {
                i2c::Operation::Write(bytes) => _ = black_box((address, bytes)),
                i2c::Operation::Read(id @ [_]) => receive(id, &[0x5A]),
                i2c::Operation::Read(data) => receive(data, &[0xFF, 0xDD, 48, 1]),
            }
        }
        black_box(Ok(()))
    }
}

pub struct Spi;

impl spi::ErrorType for Spi {
    type Error = spi::ErrorKind;
}

impl spi::SpiDevice for Spi {
    fn transaction(
        &mut self,
        operations: &mut [spi::Operation<'_, u8>],
    ) -> Result<(), Self::Error> {
        for operation in operations {
            match operation {
                spi::Operation::Read(status @ [_]) => receive(status, &[0x0C]),
                spi::Operation::Read(id) => receive(id, &[0xEF, 0x40, 0x15]),
                other => _ = black_box(other),
            }
        }
        black_box(Ok(()))
    }
}

pub struct Led;

impl digital::ErrorType for Led {
    type Error = digital::ErrorKind;
}

impl digital::OutputPin for Led {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        black_box(Ok(()))
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        black_box(Ok(()))
    }
}
