//! What a [`Device`](crate::Device) asks of a UART, and a ring of its drain.

use critical_section::CriticalSection;

use crate::platform::utf8::EncodedChar;

/// The outcome of one call into a driver.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attempt {
    /// It is done.
    Sent,
    /// Not yet. The device lets interrupts in, and tries again.
    Busy,
    /// It cannot be done. The device counts the byte as dropped.
    Failed,
}

/// A UART that sends, for a [`Device`](crate::Device). Implement it for a driver that no adapter fits.
///
/// Each method is called in a critical section, so it must not wait for an interrupt.
///
/// ```
/// use printk_runtime::{Attempt, Device, Transmit, connect, printk};
///
/// struct Uart(Vec<u8>);
///
/// impl Transmit for Uart {
///     fn transmit(&mut self, byte: u8) -> Attempt {
///         self.0.push(byte);
///         Attempt::Sent
///     }
/// }
///
/// static UART: Device<Uart> = Device::new();
/// UART.attach(Uart(Vec::new()));
/// connect!(output = UART);
/// printk!("up\n");
/// assert_eq!(UART.detach().unwrap().0, b"up\r\n");
/// ```
#[diagnostic::on_unimplemented(
    message = "a `Device` cannot send through `{Self}`",
    note = "wrap the driver in `Io` (embedded-io 0.7), `Nb` (embedded-hal-nb 1) or `Fmt` \
            (`core::fmt::Write`), or implement `Transmit`"
)]
pub trait Transmit {
    /// Tries to send `byte`.
    fn transmit(&mut self, byte: u8) -> Attempt;

    /// Tries to get out all that it has taken. By default it holds nothing.
    fn flush(&mut self) -> Attempt {
        Attempt::Sent
    }

    /// [`transmit`](Self::transmit), for a driver that gathers a character in `_begun` first.
    #[doc(hidden)]
    #[inline]
    fn __transmit_part(&mut self, byte: u8, _partial: &mut EncodedChar) -> Attempt {
        self.transmit(byte)
    }
}

/// A UART that receives, for a [`Device`](crate::Device).
#[diagnostic::on_unimplemented(
    message = "a `Device` cannot receive through `{Self}`",
    note = "wrap the driver in `Io` (with `Read` and `ReadReady`) or `Nb`, or implement `Receive`"
)]
pub trait Receive {
    /// The waiting byte, if there is a good one. It must not wait.
    fn receive(&mut self) -> Option<u8>;
}

/// What a ring empties into: a device or a hook.
pub trait Drain {
    /// Whether a byte would get out now.
    fn is_open(&self) -> bool;

    /// Tries once to send `byte`.
    ///
    /// [`Attempt::Sent`] means that the drain has taken the byte, even if its driver then failed and
    /// the byte was counted as dropped. After [`Attempt::Busy`] the ring tries again. After
    /// [`Attempt::Failed`] waiting would not help, and the byte stays in the ring.
    fn offer(&self, section: CriticalSection<'_>, byte: u8) -> Attempt;

    /// Returns when it has sent all that it can.
    fn flush(&self) {}
}
