//! [`Device`], which owns a UART driver so that any code in the program can print through it.

use core::convert::Infallible;
use core::fmt;

use critical_section::CriticalSection;

use crate::io::driver::{Attempt, Drain, Receive, Transmit};
use crate::io::ending::is_ending;
use crate::io::sink::{DrainMode, Sink};
use crate::platform::atomic::{Exclusive, Slot, Tally};
use crate::platform::utf8::EncodedChar;

/// Flushes the driver of the device that `connect!` named last, as the output or as the drain.
/// `detach` needs this pointer because it does not require [`Transmit`]. A pointer in each device
/// would have to be stored by every print.
static FLUSH_DRIVER: Slot<fn()> = Slot::new(None);

/// Sets the function with which [`Device::detach`] flushes the console's driver.
#[inline]
pub fn set_driver_flush(flush: fn()) {
    FLUSH_DRIVER.set(Some(flush));
}

/// Holds a UART driver in a `static`, so that [`connect!`](crate::connect) can make it the console.
///
/// The driver is a HAL's UART wrapped in `Io`, `Nb` or [`Fmt`](crate::Fmt), or your own type that
/// implements [`Transmit`].
///
/// ```
/// use printk_runtime::{Device, Fmt, connect, printk};
///
/// // A `String` stands in for a UART driver that implements `core::fmt::Write`.
/// static UART: Device<Fmt<String>> = Device::new();
/// connect!(output = UART);
///
/// printk!("early"); // No driver is attached yet, so these bytes are dropped.
/// assert_eq!(UART.dropped(), 5);
///
/// UART.attach(Fmt(String::new()));
/// printk!("%u baud\n", 115_200);
/// assert_eq!(UART.detach().unwrap().0, "115200 baud\r\n");
/// ```
///
/// The device makes each call into the driver inside a critical section, so interrupts and threads
/// take turns byte by byte, and nothing is lost. The driver must therefore poll its hardware, and
/// never wait for an interrupt. The program must link an implementation of
/// [`critical-section`](https://docs.rs/critical-section).
///
/// # Re-entry
///
/// The device is *re-entered* if it is used while its driver is running. That happens when the
/// driver itself prints, or when a panic, an NMI or a fault interrupts the driver and prints. Such
/// a print cannot use the driver, and does not wait for it. The bytes go to the [fallback
/// hook](Self::with_fallback) if there is one, and are otherwise [dropped and
/// counted](Self::dropped).
pub struct Device<D> {
    uart: Exclusive<Uart<D>>,
    fallback: Option<extern "C" fn(u8)>,
    /// Counts the bytes that were dropped because the driver was missing or failed.
    failed: Tally,
    /// Counts the bytes that were dropped on re-entry. [`Tally`] explains why this is separate.
    refused: Tally,
}

/// A device's driver, and what the device remembers about the bytes that it gave to that driver.
struct Uart<D> {
    driver: Option<D>,
    /// The bytes so far of a character that is incomplete. Only `Fmt` collects such bytes, because
    /// it must pass whole characters to its writer.
    partial: EncodedChar,
    /// Whether the driver has accepted no byte since it was attached or last finished a flush.
    ///
    /// Such a driver must not be flushed. Some drivers wait for the UART's "transmit complete" flag
    /// and then clear the flag, so a second flush would wait for ever.
    is_flushed: bool,
}

impl<D> Device<D> {
    /// Creates a device with no driver. Call [`attach`](Self::attach) once the UART is set up.
    pub const fn new() -> Self {
        Self::empty(None)
    }

    /// Creates a device with no driver, and with a hook that sends bytes when the driver cannot.
    ///
    /// `fallback` gets the bytes that are printed on [re-entry](Self#re-entry). If it writes
    /// directly to the UART's data register, you see the report of a fault even when the fault
    /// happened inside the driver. After [`stop_buffering`](crate::stop_buffering), and during the
    /// report of a panic or a failed assertion, `fallback` is also used if no driver is attached.
    pub const fn with_fallback(fallback: extern "C" fn(u8)) -> Self {
        Self::empty(Some(fallback))
    }

    const fn empty(fallback: Option<extern "C" fn(u8)>) -> Self {
        Self {
            uart: Exclusive::new(Uart {
                driver: None,
                partial: EncodedChar::EMPTY,
                // `attach` sets this field. With `false` here the static is all zeros, so it goes
                // in `.bss` and takes no flash.
                is_flushed: false,
            }),
            fallback,
            failed: Tally::new(),
            refused: Tally::new(),
        }
    }

    /// Moves the driver `uart` into the device, and returns the previous driver if there was one.
    ///
    /// [`flush`](crate::flush) calls the new driver's own flush only after the device has given
    /// that driver a byte. So if you have written to the driver yourself, flush it before you
    /// attach it. The previous driver is not flushed, unless you [`detach`](Self::detach) it first.
    ///
    /// On [re-entry](Self#re-entry) the device is left unchanged, and `uart` itself is returned.
    pub fn attach(&self, uart: D) -> Option<D> {
        let mut spare = Some(uart);
        self.uart.try_with(|held| {
            core::mem::swap(&mut held.driver, &mut spare);
            held.is_flushed = true;
        });
        spare
    }

    /// Removes the driver from the device and returns it.
    ///
    /// If [`connect!`](crate::connect) has named this device, the driver is flushed first, so you
    /// need not flush it again. Bytes that still wait in a ring stay there.
    ///
    /// Returns `None` if no driver is attached, or on [re-entry](Self#re-entry).
    pub fn detach(&self) -> Option<D> {
        // Flush the bytes that the driver still holds. A flush after the next `attach` would skip
        // those bytes, because the device treats every driver that is attached as already flushed.
        let holds_bytes = self
            .uart
            .try_with(|uart| uart.driver.is_some() && !uart.is_flushed)?;
        if let Some(flush) = FLUSH_DRIVER.get().filter(|_| holds_bytes) {
            flush();
        }
        self.uart.try_with(|uart| uart.driver.take())?
    }

    /// Returns the number of bytes that the device could not send.
    ///
    /// A byte is dropped if no driver is attached, if the driver reports an error, or on
    /// [re-entry](Self#re-entry). Bytes that go to the fallback hook are not counted. The count
    /// wraps around on overflow.
    pub fn dropped(&self) -> usize {
        self.failed.get().wrapping_add(self.refused.get())
    }

    /// Sends one byte, and waits while the driver is busy. No CR is added before an LF.
    pub fn put(&self, byte: u8)
    where
        D: Transmit,
    {
        // The fallback is chosen inside the critical section, where `is_ending` is reliable.
        let try_once = |section: CriticalSection<'_>| {
            self.try_send(section, byte)
                .map_err(|reason| (self.fallback_for(reason), reason))
        };
        let count = |tally: &Tally| critical_section::with(|section| tally.add_in(section, 1));
        loop {
            match critical_section::with(try_once) {
                // The critical section has ended, so interrupts can run before the next try.
                Ok(Attempt::Busy) => continue,
                Ok(_) => {}
                Err((Some(fallback), _)) => fallback(byte),
                Err((None, Unavailable::NoDriver)) => count(&self.failed),
                Err((None, Unavailable::InUse)) => count(&self.refused),
            }
            return;
        }
    }

    /// Returns a byte that the UART has received, without waiting.
    ///
    /// Returns `None` if no byte is waiting, if no driver is attached, if the driver reports an
    /// error, or on [re-entry](Self#re-entry).
    pub fn poll(&self) -> Option<u8>
    where
        D: Receive,
    {
        self.uart.try_with(|uart| uart.driver.as_mut()?.receive())?
    }

    /// Offers `byte` to the driver once, and returns `Busy` or `Sent`. If the driver fails, the
    /// lost bytes are counted here and the result is `Sent`, because the caller must not retry.
    #[inline]
    fn try_send(&self, section: CriticalSection<'_>, byte: u8) -> Result<Attempt, Unavailable>
    where
        D: Transmit,
    {
        let send = |uart: &mut Uart<D>| {
            let driver = uart.driver.as_mut().ok_or(Unavailable::NoDriver)?;
            let partial = &mut uart.partial;
            let offered = partial.bytes().len().wrapping_add(1);
            match driver.__transmit_part(byte, partial) {
                Attempt::Busy => return Ok(Attempt::Busy),
                Attempt::Sent => uart.is_flushed = false,
                // Bytes that are still waiting in `partial` have not been lost.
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

    /// Returns the fallback hook, if there is one and it should be used for this `reason`.
    fn fallback_for(&self, reason: Unavailable) -> Option<extern "C" fn(u8)> {
        self.fallback
            .filter(|_| reason == Unavailable::InUse || is_ending())
    }
}

/// The reason why the driver cannot be called.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Unavailable {
    NoDriver,
    /// The caller has interrupted the driver, or is the driver itself.
    InUse,
}

impl<D: Transmit> Drain for Device<D> {
    fn is_open(&self) -> bool {
        let reason = match self.uart.try_with(|uart| uart.driver.is_some()) {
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
        let flush = |uart: &mut Uart<D>| {
            let attempt = uart.driver.as_mut().filter(|_| !uart.is_flushed)?.flush();
            uart.is_flushed = attempt == Attempt::Sent;
            Some(attempt)
        };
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

/// Lets you empty a ring into the device with `RING.drain(&mut &DEVICE)`. A write never returns an
/// error. Bytes that the driver fails to send are counted in [`dropped`](Device::dropped).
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
