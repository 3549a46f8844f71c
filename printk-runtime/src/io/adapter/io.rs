//! The adapter for `embedded-io`.

use embedded_io::{Error, ErrorKind, Read, ReadReady, Write};

use crate::io::driver::{Attempt, Receive, Transmit};
use crate::io::sink::{DrainMode, Sink};

/// Makes an [`embedded_io::Write`] a [`Sink`], or the UART of a [`Device`](crate::Device). For
/// input it needs [`Read`] and [`ReadReady`] too. Needs the feature `embedded-io`.
///
/// In a `Device`, interrupts wait while the driver blocks: a character's time for a polled UART, and
/// in a flush until it is empty. [`ErrorKind::Interrupted`] is retried. A `write` that breaks its
/// contract by returning `Ok(0)` is an error in a `Device`. As a `Sink` the rest then goes to
/// `write_all`, which panics if that happens again.
///
/// ```
/// use printk_runtime::{Device, Io, connect, getchark, printk};
/// # struct Uart(Vec<u8>);
/// # impl embedded_io::ErrorType for Uart { type Error = core::convert::Infallible; }
/// # impl embedded_io::Write for Uart {
/// #     fn write(&mut self, b: &[u8]) -> Result<usize, Self::Error> { self.0.extend(b); Ok(b.len()) }
/// #     fn flush(&mut self) -> Result<(), Self::Error> { Ok(()) }
/// # }
/// # impl embedded_io::Read for Uart {
/// #     fn read(&mut self, b: &mut [u8]) -> Result<usize, Self::Error> { b[0] = b'y'; Ok(1) }
/// # }
/// # impl embedded_io::ReadReady for Uart {
/// #     fn read_ready(&mut self) -> Result<bool, Self::Error> { Ok(true) }
/// # }
/// # let uart = Uart(Vec::new());
///
/// static UART: Device<Io<Uart>> = Device::new();
/// UART.attach(Io(uart));
/// connect!(output = UART, input = UART);
///
/// printk!("erase?\n");
/// assert_eq!(getchark(), Some(b'y'));
/// # assert_eq!(UART.detach().unwrap().0.0, b"erase?\r\n");
/// ```
#[derive(Debug)]
pub struct Io<T>(pub T);

#[diagnostic::do_not_recommend]
impl<T: Write> Sink for Io<T> {
    type Error = T::Error;

    fn write_bytes(&mut self, mut bytes: &[u8]) -> Result<(), T::Error> {
        // Not `write_all`, which does not say how far it got before it was interrupted.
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
