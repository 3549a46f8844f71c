//! The adapter for `embedded-io`.

use embedded_io::{Error, ErrorKind, Read, ReadReady, Write};

use crate::io::driver::{Attempt, Receive, Transmit};
use crate::io::sink::{DrainMode, Sink};

/// Lets you use an [`embedded_io::Write`] as a [`Sink`], or as the driver of a
/// [`Device`](crate::Device). Needs the feature `embedded-io`.
///
/// To be the console's input as well, the driver must implement [`Read`] and [`ReadReady`].
///
/// ```
/// use core::convert::Infallible;
/// use printk_runtime::{Device, Io, connect, printk};
///
/// // Your HAL provides this type and its impls.
/// struct Uart(Vec<u8>);
///
/// impl embedded_io::ErrorType for Uart {
///     type Error = Infallible;
/// }
///
/// impl embedded_io::Write for Uart {
///     fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
///         self.0.extend(bytes);
///         Ok(bytes.len())
///     }
///
///     fn flush(&mut self) -> Result<(), Infallible> {
///         Ok(())
///     }
/// }
///
/// static UART: Device<Io<Uart>> = Device::new();
/// UART.attach(Io(Uart(Vec::new())));
/// connect!(output = UART);
/// printk!("up\n");
///
/// let Io(Uart(sent)) = UART.detach().unwrap();
/// assert_eq!(sent, b"up\r\n");
/// ```
///
/// In a `Device`, interrupts wait for as long as the driver blocks. For a polled UART, that is up
/// to the time of one character, and during a flush it is until the UART is empty.
///
/// A call that fails with [`ErrorKind::Interrupted`] is retried. `embedded-io` forbids `write` to
/// return `Ok(0)`. If a driver does so anyway, a `Device` counts the byte as dropped. A `Sink`
/// passes the remaining bytes to `write_all`, which panics if `write` returns `Ok(0)` again.
#[derive(Debug)]
pub struct Io<T>(pub T);

#[diagnostic::do_not_recommend]
impl<T: Write> Sink for Io<T> {
    type Error = T::Error;

    fn write_bytes(&mut self, mut bytes: &[u8]) -> Result<(), T::Error> {
        // `write_all` cannot be retried after `Interrupted`, because it does not report how many
        // bytes it wrote. It is called only after `Ok(0)`, for which there is no `T::Error` to
        // return.
        while !bytes.is_empty() {
            match self.0.write(bytes) {
                Ok(0) => return self.0.write_all(bytes),
                Ok(written) => bytes = bytes.get(written..).unwrap_or_default(),
                Err(error) if attempt_after(&error) == Attempt::Busy => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    /// A failed write may have sent some of its bytes, so `Ring::drain` must write one at a time.
    fn __drain_mode(&self) -> DrainMode<'_> {
        DrainMode::Bytes
    }
}

#[diagnostic::do_not_recommend]
impl<T: Write> Transmit for Io<T> {
    fn transmit(&mut self, byte: u8) -> Attempt {
        match self.0.write(&[byte]) {
            Ok(1..) => Attempt::Sent,
            Ok(0) => Attempt::Failed,
            Err(error) => attempt_after(&error),
        }
    }

    fn flush(&mut self) -> Attempt {
        self.0
            .flush()
            .map_or_else(|error| attempt_after(&error), |()| Attempt::Sent)
    }
}

fn attempt_after(error: &impl Error) -> Attempt {
    match error.kind() {
        ErrorKind::Interrupted => Attempt::Busy,
        _ => Attempt::Failed,
    }
}

impl<T: Read + ReadReady> Receive for Io<T> {
    fn receive(&mut self) -> Option<u8> {
        let mut byte = [0];
        (self.0.read_ready().ok()? && self.0.read(&mut byte).ok()? == 1).then_some(byte[0])
    }
}
