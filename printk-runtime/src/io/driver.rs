//! The traits that a UART driver implements for a [`Device`](crate::Device), and the trait through
//! which a ring sends its bytes to a drain.

use critical_section::CriticalSection;

use crate::platform::utf8::EncodedChar;

/// Tells a [`Device`](crate::Device) whether a call to a [`Transmit`] method succeeded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attempt {
    /// The driver has accepted the byte, or has finished flushing.
    Sent,
    /// The driver is not ready yet. The device lets interrupts run, and then calls the method
    /// again.
    Busy,
    /// The driver has failed, and the device does not try again. A byte that could not be sent is
    /// counted in [`Device::dropped`](crate::Device::dropped).
    Failed,
}

/// Lets a [`Device`](crate::Device) send bytes through a UART driver.
///
/// Implement this trait for a driver that fits none of the adapters `Io`, `Nb` and
/// [`Fmt`](crate::Fmt). Each method is called inside a critical section, so it must not wait for an
/// interrupt.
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
    /// Tries to send `byte`. If the UART has no room, return [`Attempt::Busy`] instead of waiting,
    /// so that interrupts can run.
    fn transmit(&mut self, byte: u8) -> Attempt;

    /// Tries to finish sending all bytes that the driver has accepted.
    ///
    /// A `Device` calls this method only if the driver has accepted a byte since it was attached,
    /// or since this method last returned [`Attempt::Sent`].
    ///
    /// The default returns [`Attempt::Sent`], which is right for a driver that holds no bytes back.
    /// A UART holds at least the byte that it is sending, so its adapter should ask the hardware:
    ///
    /// ```
    /// use printk_runtime::{Attempt, Transmit};
    /// # struct HalUart;
    /// # impl HalUart {
    /// #     fn blocking_write(&mut self, _byte: u8) {}
    /// #     fn is_sending(&self) -> bool { false }
    /// # }
    ///
    /// struct Adapter(HalUart);
    ///
    /// impl Transmit for Adapter {
    ///     fn transmit(&mut self, byte: u8) -> Attempt {
    ///         self.0.blocking_write(byte);
    ///         Attempt::Sent
    ///     }
    ///
    ///     fn flush(&mut self) -> Attempt {
    ///         if self.0.is_sending() { Attempt::Busy } else { Attempt::Sent }
    ///     }
    /// }
    /// ```
    fn flush(&mut self) -> Attempt {
        Attempt::Sent
    }

    /// Sends one byte of a character. A `Device` calls this instead of
    /// [`transmit`](Self::transmit). `Fmt` overrides it to collect a whole character in `_partial`,
    /// which the device keeps between calls.
    #[doc(hidden)]
    #[inline]
    fn __transmit_part(&mut self, byte: u8, _partial: &mut EncodedChar) -> Attempt {
        self.transmit(byte)
    }
}

/// Lets a [`Device`](crate::Device) receive bytes through a UART driver, for
/// [`getchark`](crate::getchark).
///
/// Implement this trait for a driver that fits neither of the adapters `Io` and `Nb`. The method is
/// called inside a critical section.
///
/// ```
/// use printk_runtime::{Device, Receive, connect, getchark};
///
/// struct Uart {
///     data_register: Option<u8>,
/// }
///
/// impl Receive for Uart {
///     fn receive(&mut self) -> Option<u8> {
///         self.data_register.take()
///     }
/// }
///
/// static UART: Device<Uart> = Device::new();
/// UART.attach(Uart { data_register: Some(b'y') });
/// connect!(input = UART);
///
/// assert_eq!(getchark(), Some(b'y'));
/// assert_eq!(getchark(), None);
/// ```
#[diagnostic::on_unimplemented(
    message = "a `Device` cannot receive through `{Self}`",
    note = "wrap the driver in `Io` (with `Read` and `ReadReady`) or `Nb`, or implement `Receive`"
)]
pub trait Receive {
    /// Returns the next received byte, without waiting. Returns `None` if no byte has arrived, or
    /// if the UART reports an error.
    fn receive(&mut self) -> Option<u8>;
}

/// The destination to which a flush sends a ring's bytes: a `Device` or a hook.
pub trait Drain {
    /// Returns whether the drain can send bytes at the moment. If it cannot, they stay in the ring.
    fn is_open(&self) -> bool;

    /// Tries once to send `byte`.
    ///
    /// [`Attempt::Sent`] means that the drain has taken the byte, even if its driver then failed
    /// and the byte was counted as dropped. After [`Attempt::Busy`] the ring tries again. After
    /// [`Attempt::Failed`] waiting would not help, and the byte stays in the ring.
    fn offer(&self, section: CriticalSection<'_>, byte: u8) -> Attempt;

    /// Waits until the drain has sent the bytes that it has taken, as far as it is able to.
    fn flush(&self) {}
}
