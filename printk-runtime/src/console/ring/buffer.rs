//! The type, and the way in.

use core::convert::Infallible;
use core::fmt;

use super::fault_copy::FaultCopy;
use super::queue::Queue;
use crate::io::sink::Sink;
use crate::platform::atomic::{Exclusive, Shared, Slot, Tally};

/// A ring of `N` bytes that takes output now and gives it to a device later.
///
/// Bytes leave it by [`read`](Self::read), by [`drain`](Self::drain), or by [`flush`](crate::flush)
/// if it was connected with a `drain`. When it is full the oldest give way.
///
/// Bytes go in and out in short critical sections, so the program must provide an implementation
/// of [`critical-section`](https://docs.rs/critical-section). Bytes from an NMI or fault that lands
/// inside one of those are lost, and counted.
///
/// With the feature `blocks`, and on a desktop, a ring that is the console takes a call's output in
/// one piece. Otherwise it takes a byte at a time.
///
/// ```
/// use printk_runtime::{Fmt, Ring, connect, printk};
///
/// static LOG: Ring<8> = Ring::new();
/// connect!(output = LOG);
/// printk!("clock up\n");
///
/// let mut uart = String::new();
/// let drained = LOG.drain(&mut Fmt(&mut uart))?;
/// assert_eq!((uart.as_str(), drained.lost), ("ock up\r\n", 2));
/// # Ok::<(), core::fmt::Error>(())
/// ```
#[repr(C)] // The bytes last, so that an instruction reaches all the rest.
pub struct Ring<const N: usize> {
    pub(super) notify: Slot<fn()>,
    pub(super) refused: Tally,
    /// What `drain` is writing to a sink.
    pub(super) sink_copy: FaultCopy,
    /// What a flush is offering to a drain. It may have interrupted the other.
    pub(super) drain_copy: FaultCopy,
    /// The last byte that a reader received, stored as `byte ^ LF`. So the value is 0 exactly at the
    /// start of a line, and a new ring can be all zeros.
    last_delivered: Shared,
    pub(super) queue: Exclusive<Queue<N>>,
}

impl<const N: usize> Ring<N> {
    /// An empty ring. It is all zeros, so a static one takes no flash.
    pub const fn new() -> Self {
        const { assert!(N > 0, "a ring needs room for at least one byte") };
        Self {
            notify: Slot::new(None),
            refused: Tally::new(),
            sink_copy: FaultCopy::new(),
            drain_copy: FaultCopy::new(),
            last_delivered: Shared::new(0),
            queue: Exclusive::new(Queue::EMPTY),
        }
    }

    /// Adds one byte, as it is.
    pub fn put(&self, byte: u8) {
        self.write(&[byte]);
    }

    /// Has `notify` called each time that output has been added or a failed write has gone back, or with `None` no longer.
    ///
    /// It is there to enable an interrupt or wake a task, which then calls [`read`](Self::read).
    /// It runs in the context that printed, so it must be short, and must not print or block. It may
    /// `read`. It runs outside the ring's own critical section, but inside any that the printer
    /// holds, as `printk_atomic!` and a driver do. In RTEMS waking a task there is fatal, so there
    /// it should only enable or raise an interrupt, whose handler may wake one.
    ///
    /// Bytes that the ring holds already get no call.
    pub fn set_notify(&self, notify: Option<fn()>) {
        self.notify.set(notify);
    }

    /// From now on, whoever takes bytes out after an overflow gets the line `[N bytes lost]`, and then
    /// whole lines. `N` includes what is skipped of a line that lost its start.
    ///
    /// What is printed after the notice is sent, even if it is the rest of that line. A ring that
    /// overflows again before it has emptied to an eighth skips down to a third, so that lines get
    /// through between the notices.
    ///
    /// ```
    /// use printk_runtime::{Ring, fprintk};
    ///
    /// let log = Ring::<12>::new();
    /// log.mark_losses();
    /// let Ok(_) = fprintk!(&log, "clock up\npll up\n");
    ///
    /// let mut packet = [0; 64];
    /// let length = log.read(&mut packet);
    /// assert_eq!(&packet[..length], b"[9 bytes lost]\r\npll up\n");
    /// ```
    pub fn mark_losses(&self) {
        self.queue.try_with(Queue::mark_losses);
    }

    #[inline(never)]
    pub(crate) fn write(&self, bytes: &[u8]) {
        let notify = critical_section::with(|section| {
            if self
                .queue
                .try_in(section, |queue| queue.extend(bytes))
                .is_none()
            {
                self.refused.add_in(section, bytes.len());
                return None;
            }
            self.notify.get()
        });
        if let Some(notify) = notify {
            notify();
        }
    }

    #[inline]
    pub(super) fn record_delivery(&self, bytes: &[u8]) {
        if let Some(last) = bytes.last() {
            self.last_delivered.set((last ^ b'\n').into());
        }
    }

    #[inline]
    pub(super) fn is_mid_line(&self) -> bool {
        self.last_delivered.get() != 0
    }
}

impl<const N: usize> Default for Ring<N> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const N: usize> fmt::Debug for Ring<N> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Ring").finish_non_exhaustive()
    }
}

/// Lets a handler print into a ring with `fprintk!(&RING, ...)` while the console is elsewhere.
#[diagnostic::do_not_recommend]
impl<const N: usize> Sink for &Ring<N> {
    type Error = Infallible;

    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        if !bytes.is_empty() {
            self.write(bytes);
        }
        Ok(())
    }
}
