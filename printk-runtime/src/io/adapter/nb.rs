//! The adapter for `embedded-hal-nb`.

use embedded_hal_nb::nb;
use embedded_hal_nb::serial::{Read, Write};

use crate::io::driver::{Attempt, Receive, Transmit};
use crate::io::sink::{DrainMode, Sink};

/// Lets you use an [`embedded_hal_nb::serial::Write`] as a [`Sink`], or as the driver of a
/// [`Device`](crate::Device). Needs the feature `embedded-hal-nb`.
///
/// To be the console's input as well, the driver must implement [`Read`].
///
/// ```
/// use core::convert::Infallible;
/// use embedded_hal_nb::{nb, serial};
/// use printk_runtime::{Device, Nb, connect, printk};
///
/// // Your HAL provides this type and its impls.
/// struct Tx(Vec<u8>);
///
/// impl serial::ErrorType for Tx {
///     type Error = Infallible;
/// }
///
/// impl serial::Write for Tx {
///     fn write(&mut self, byte: u8) -> nb::Result<(), Infallible> {
///         self.0.push(byte);
///         Ok(())
///     }
///
///     fn flush(&mut self) -> nb::Result<(), Infallible> {
///         Ok(())
///     }
/// }
///
/// static UART: Device<Nb<Tx>> = Device::new();
/// UART.attach(Nb(Tx(Vec::new())));
/// connect!(output = UART);
/// printk!("up\n");
///
/// let Nb(Tx(sent)) = UART.detach().unwrap();
/// assert_eq!(sent, b"up\r\n");
/// ```
///
/// In a `Device`, interrupts can run whenever the driver returns `WouldBlock`. Some drivers block
/// inside `write` instead, and interrupts then wait until `write` returns.
#[derive(Debug)]
pub struct Nb<T>(pub T);

#[diagnostic::do_not_recommend]
impl<T: Write> Sink for Nb<T> {
    type Error = T::Error;

    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), T::Error> {
        bytes
            .iter()
            .try_for_each(|&byte| nb::block!(self.0.write(byte)))
    }

    /// A failed write may have sent some of its bytes, so `Ring::drain` must write one at a time.
    fn __drain_mode(&self) -> DrainMode<'_> {
        DrainMode::Bytes
    }
}

#[diagnostic::do_not_recommend]
impl<T: Write> Transmit for Nb<T> {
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

impl<T: Read> Receive for Nb<T> {
    fn receive(&mut self) -> Option<u8> {
        self.0.read().ok()
    }
}
