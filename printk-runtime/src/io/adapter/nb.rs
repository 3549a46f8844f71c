//! The adapter for `embedded-hal-nb`.

use embedded_hal_nb::nb;
use embedded_hal_nb::serial::{Read, Write};

use crate::io::driver::{Attempt, Receive, Transmit};
use crate::io::sink::{DrainMode, Sink};

/// Makes an [`embedded_hal_nb::serial::Write`] a [`Sink`], or the UART of a
/// [`Device`](crate::Device). For input it needs [`Read`] too. Needs the feature `embedded-hal-nb`.
///
/// In a `Device`, interrupts get in whenever the driver returns `WouldBlock`. Some drivers block
/// inside `write` instead, and then interrupts wait for that long.
///
/// ```
/// use printk_runtime::{Device, Nb, connect, printk};
/// # use embedded_hal_nb::{nb, serial};
/// # struct Tx(Vec<u8>);
/// # impl serial::ErrorType for Tx { type Error = core::convert::Infallible; }
/// # impl serial::Write for Tx {
/// #     fn write(&mut self, b: u8) -> nb::Result<(), Self::Error> { self.0.push(b); Ok(()) }
/// #     fn flush(&mut self) -> nb::Result<(), Self::Error> { Ok(()) }
/// # }
/// # let tx = Tx(Vec::new());
///
/// static UART: Device<Nb<Tx>> = Device::new();
/// UART.attach(Nb(tx));
/// connect!(output = UART);
///
/// printk!("up\n");
/// assert_eq!(UART.dropped(), 0);
/// # assert_eq!(UART.detach().unwrap().0.0, b"up\r\n");
/// ```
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
