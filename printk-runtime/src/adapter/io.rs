//! The adapter for `embedded-io`.

use embedded_io::{Read, ReadReady, Write};

use crate::driver::{Attempt, Receive, Transmit};
use crate::sink::Sink;

/// Makes an [`embedded_io::Write`] a [`Sink`], or the UART of a [`Device`](crate::Device). For
/// input it needs [`Read`] and [`ReadReady`] too. Needs the feature `embedded-io`.
///
/// In a `Device`, interrupts wait while the driver blocks: up to one character's time. Nothing
/// flushes the writer. As a `Sink` it calls `write_all`, which panics if `write` breaks its
/// contract by returning `Ok(0)`; a `Device` counts that as an error.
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

    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), T::Error> {
        self.0.write_all(bytes)
    }
}

impl<T: Write> Transmit for Io<T> {
    fn transmit(&mut self, byte: u8) -> Attempt {
        match self.0.write(&[byte]) {
            Ok(1..) => Attempt::Sent,
            Ok(0) | Err(_) => Attempt::Failed,
        }
    }
}

impl<T: Read + ReadReady> Receive for Io<T> {
    fn receive(&mut self) -> Option<u8> {
        let mut byte = [0];
        (self.0.read_ready().ok()? && self.0.read(&mut byte).ok()? == 1).then_some(byte[0])
    }
}
