//! Lets a `Device` send through any UART driver that implements embedded-hal 0.2. Unlike `Fmt`,
//! this adapter can wait until the UART has sent its last byte.

use printk_runtime::{Attempt, Transmit};

pub struct Polled<T>(pub T);

impl<T: embedded_hal_02::serial::Write<u8>> Transmit for Polled<T> {
    fn transmit(&mut self, byte: u8) -> Attempt {
        attempt(&self.0.write(byte))
    }

    fn flush(&mut self) -> Attempt {
        attempt(&self.0.flush())
    }
}

fn attempt<E>(result: &nb::Result<(), E>) -> Attempt {
    match result {
        Ok(()) => Attempt::Sent,
        Err(nb::Error::WouldBlock) => Attempt::Busy,
        Err(nb::Error::Other(_)) => Attempt::Failed,
    }
}
