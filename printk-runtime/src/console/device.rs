//! A UART that the console owns.

use core::convert::Infallible;
use core::fmt;

use critical_section::CriticalSection;

use crate::io::driver::{Attempt, Drain, Receive, Transmit};
use crate::io::ending::is_ending;
use crate::io::sink::{DrainMode, Sink};
use crate::platform::atomic::{Exclusive, Tally};
use crate::platform::utf8::EncodedChar;

/// A static home for a UART, for [`connect!`](crate::connect) to make the console. It holds a HAL's
/// driver in `Io`, `Nb` or [`Fmt`](crate::Fmt), or a [`Transmit`] of your own.
///
/// Each call into the driver is made in a critical section, so interrupts and threads take turns
/// byte by byte and lose nothing. The driver must therefore poll its hardware, not wait for an
/// interrupt, and the program must provide an implementation of
/// [`critical-section`](https://docs.rs/critical-section).
///
/// # Re-entry
///
/// A print from inside the driver, or from a panic, NMI or fault that stopped it, cannot have the
/// UART, and does not wait for it. Its bytes go to the [fallback](Self::with_fallback) if there is
/// one. Otherwise they are [dropped and counted](Self::dropped).
pub struct Device<D> {
    /// With the character that a driver of text has begun.
    uart: Exclusive<(Option<D>, EncodedChar)>,
    fallback: Option<extern "C" fn(u8)>,
    failed: Tally,
    refused: Tally,
}

impl<D> Device<D> {
    /// A home with no UART in it yet.
    pub const fn new() -> Self {
        Self::empty(None)
    }

    /// Like [`new`](Self::new), with a hook for the bytes that re-enter the UART. One that writes
    /// the data register directly gets out the last words of a fault in the driver. After
    /// [`stop_buffering`](crate::stop_buffering) it also stands in for a UART that is not attached.
    pub const fn with_fallback(fallback: extern "C" fn(u8)) -> Self {
        Self::empty(Some(fallback))
    }

    const fn empty(fallback: Option<extern "C" fn(u8)>) -> Self {
        Self {
            uart: Exclusive::new((None, EncodedChar::EMPTY)),
            fallback,
            failed: Tally::new(),
            refused: Tally::new(),
        }
    }

    /// Takes ownership of `uart`. Returns the one before, or on re-entry `uart` itself.
    pub fn attach(&self, uart: D) -> Option<D> {
        let mut spare = Some(uart);
        self.uart
            .try_with(|(held, _)| core::mem::swap(held, &mut spare));
        spare
    }

    /// Gives the UART back. `None` if there is none, or on re-entry.
    pub fn detach(&self) -> Option<D> {
        self.uart.try_with(|(uart, _)| uart.take()).flatten()
    }

    /// The number of bytes not sent: for want of a UART, on its errors, or on re-entry. It wraps.
    pub fn dropped(&self) -> usize {
        self.failed.get().wrapping_add(self.refused.get())
    }

    /// Sends one byte, as it is.
    pub fn put(&self, byte: u8)
    where
        D: Transmit,
    {
        loop {
            match critical_section::with(|section| self.try_send(section, byte)) {
                // Between tries, interrupts are on.
                Ok(Attempt::Busy) => continue,
                Ok(_) => {}
                Err(reason) => match (self.fallback_for(reason), reason) {
                    (Some(fallback), _) => fallback(byte),
                    (None, Unavailable::NoDriver) => self.failed.add(1),
                    (None, Unavailable::InUse) => self.refused.add(1),
                },
            }
            return;
        }
    }

    /// The waiting byte. `None` if there is none, on an error, or on re-entry.
    pub fn poll(&self) -> Option<u8>
    where
        D: Receive,
    {
        self.uart.try_with(|(uart, _)| uart.as_mut()?.receive())?
    }

    #[inline]
    fn try_send(&self, section: CriticalSection<'_>, byte: u8) -> Result<Attempt, Unavailable>
    where
        D: Transmit,
    {
        let send = |(uart, partial): &mut (Option<D>, EncodedChar)| {
            let uart = uart.as_mut().ok_or(Unavailable::NoDriver)?;
            let offered = partial.bytes().len().wrapping_add(1);
            match uart.__transmit_part(byte, partial) {
                Attempt::Busy => return Ok(Attempt::Busy),
                Attempt::Sent => {}
                Attempt::Failed => self
                    .failed
                    .add_in(section, offered.wrapping_sub(partial.bytes().len())),
            }
            Ok(Attempt::Sent)
        };
        self.uart
            .try_in(section, send)
            .unwrap_or(Err(Unavailable::InUse))
    }

    #[cold]
    #[inline(never)]
    fn offer_to_fallback(&self, reason: Unavailable, byte: u8) -> Attempt {
        let Some(fallback) = self.fallback_for(reason) else {
            return Attempt::Failed;
        };
        fallback(byte);
        Attempt::Sent
    }

    fn fallback_for(&self, reason: Unavailable) -> Option<extern "C" fn(u8)> {
        self.fallback
            .filter(|_| reason == Unavailable::InUse || is_ending())
    }
}

/// Why the driver cannot be called.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Unavailable {
    NoDriver,
    InUse,
}

impl<D: Transmit> Drain for Device<D> {
    fn is_open(&self) -> bool {
        let reason = match self.uart.try_with(|(uart, _)| uart.is_some()) {
            Some(true) => return true,
            Some(false) => Unavailable::NoDriver,
            None => Unavailable::InUse,
        };
        self.fallback_for(reason).is_some()
    }

    #[inline]
    fn offer(&self, section: CriticalSection<'_>, byte: u8) -> Attempt {
        self.try_send(section, byte)
            .unwrap_or_else(|reason| self.offer_to_fallback(reason, byte))
    }

    fn flush(&self) {
        let flush = |(uart, _): &mut (Option<D>, _)| uart.as_mut().map(D::flush);
        while self.uart.try_with(flush) == Some(Some(Attempt::Busy)) {}
    }
}

impl<D> Default for Device<D> {
    fn default() -> Self {
        Self::new()
    }
}

impl<D> fmt::Debug for Device<D> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut device = formatter.debug_struct("Device");
        device
            .field("dropped", &self.dropped())
            .finish_non_exhaustive()
    }
}

/// Lets a ring drain to the device with `RING.drain(&mut &DEVICE)`. Errors are in
/// [`dropped`](Device::dropped).
#[diagnostic::do_not_recommend]
impl<D: Transmit> Sink for &Device<D> {
    type Error = Infallible;

    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        for &byte in bytes {
            self.put(byte);
        }
        Ok(())
    }

    fn __drain_mode(&self) -> DrainMode<'_> {
        DrainMode::Direct(*self)
    }
}
