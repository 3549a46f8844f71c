//! The board's UART as a HAL would offer it.

use core::convert::Infallible;

use embedded_io::{ErrorType, Write};

/// A transmitter that calls its function on each byte before sending it, so a test can break it.
pub struct Uart(pub fn(u8));

impl ErrorType for Uart {
    type Error = Infallible;
}

impl Write for Uart {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        for &byte in bytes {
            (self.0)(byte);
            crate::board::transmit(byte);
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}
