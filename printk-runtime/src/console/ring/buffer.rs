//! The public type [`Ring`], and the methods that add bytes to it.

use core::convert::Infallible;
use core::fmt;

use super::fault_copy::FaultCopy;
use super::queue::Queue;
use crate::io::sink::Sink;
use crate::platform::atomic::{Exclusive, Shared, Slot, Tally};

/// A ring buffer of `N` bytes that stores output now, so that your program can send it later.
///
/// Use a ring when a print must be quick, when an interrupt, DMA or a task drives the UART, or when
/// you print before the UART is set up. When the ring is full, new bytes overwrite the oldest
/// bytes, unless you have called [`keep_oldest`](Self::keep_oldest).
///
/// Remove bytes with [`read`](Self::read) or [`drain`](Self::drain). If you name a `drain` in
/// [`connect!`](crate::connect), [`flush`](crate::flush) sends the bytes there.
///
/// ```
/// use printk_runtime::{Fmt, Ring, connect, printk};
///
/// static LOG: Ring<8> = Ring::new();
/// connect!(output = LOG);
/// printk!("clock up\n"); // Ten bytes, with the CR that the console adds
///
/// let mut text = String::new();
/// let drained = LOG.drain(&mut Fmt(&mut text)).unwrap();
/// assert_eq!(text, "ock up\r\n");
/// assert_eq!(drained.lost, 2);
/// ```
///
/// Bytes are added and removed in short critical sections, so the program must link an
/// implementation of [`critical-section`](https://docs.rs/critical-section). If an NMI or a fault
/// interrupts one of those critical sections and prints, its bytes are dropped and counted in
/// [`Drained::lost`](crate::Drained::lost).
///
/// With the feature `blocks`, and always on a desktop, a ring that is the console receives a short
/// print in one piece, so lines from different contexts do not mix. Otherwise the ring receives one
/// byte at a time.
#[repr(C)] // Keeps `queue` last, so that the other fields have small offsets, which take less code.
pub struct Ring<const N: usize> {
    /// The callback from [`set_notify`](Self::set_notify).
    pub(super) notify: Slot<fn()>,
    /// Counts the bytes that were dropped because their print had interrupted a user of `queue`.
    pub(super) refused: Tally,
    /// The character that [`drain`](Self::drain) is writing to a sink.
    pub(super) sink_copy: FaultCopy,
    /// The character that a flush is offering to the drain. It is separate from `sink_copy` because
    /// a flush may interrupt a write to a sink.
    pub(super) drain_copy: FaultCopy,
    /// One more than the last byte that a reader received, or 0 if there was none. Adding one tells
    /// a NUL from no byte, and still lets a new ring be all zeros.
    last_delivered: Shared,
    pub(super) queue: Exclusive<Queue<N>>,
}

impl<const N: usize> Ring<N> {
    /// Creates an empty ring. An empty ring is all zeros, so a `static` ring takes no flash.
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

    /// Adds one byte to the ring. No CR is added before an LF.
    pub fn put(&self, byte: u8) {
        self.write(&[byte]);
    }

    /// Sets a callback that runs whenever there are new bytes to read. `None` removes the callback.
    ///
    /// Use the callback to enable an interrupt or to wake a task, which then calls
    /// [`read`](Self::read).
    ///
    /// ```
    /// use core::sync::atomic::{AtomicBool, Ordering};
    /// use printk_runtime::{Ring, connect, printk};
    ///
    /// static LOG: Ring<64> = Ring::new();
    /// static HAS_OUTPUT: AtomicBool = AtomicBool::new(false);
    ///
    /// // Firmware would trigger the UART's transmit interrupt here.
    /// LOG.set_notify(Some(|| HAS_OUTPUT.store(true, Ordering::Relaxed)));
    /// connect!(output = LOG);
    ///
    /// assert!(!HAS_OUTPUT.load(Ordering::Relaxed));
    /// printk!("ready\n");
    /// assert!(HAS_OUTPUT.load(Ordering::Relaxed));
    /// ```
    ///
    /// The callback runs after output has been added, and after [`drain`](Self::drain) has put back
    /// the bytes of a failed write. It is not called for bytes that the ring already holds.
    ///
    /// The callback runs in the context that printed, so it must be short, and it must not print or
    /// block. It may call `read`. It runs after the ring's own critical section has ended, but
    /// inside any critical section that the printing code holds, as `printk_atomic!` and a
    /// [`Device`](crate::Device)'s driver do. In RTEMS, waking a task inside a critical section is
    /// a fatal error. There the callback should only enable or raise an interrupt, whose handler
    /// can then wake the task.
    pub fn set_notify(&self, notify: Option<fn()>) {
        self.notify.set(notify);
    }

    /// Makes overflows visible, by inserting the line `[N bytes lost]` where bytes were lost.
    ///
    /// If the start of a line was overwritten, the ring skips the rest of that line, and `N`
    /// includes the skipped bytes.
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
    ///
    /// Anything that is printed after the notice is sent, even if it completes the skipped line.
    ///
    /// Under a lasting overload, the notices alone could fill the link. So if the ring overflows
    /// again before it has emptied to an eighth of its size, it discards lines until it is at most
    /// a third full. With lines of 13 to 48 bytes, whole lines are then at least 80% of the output
    /// of a 1,024-byte ring while the program prints up to three times as fast as the link sends,
    /// and 60% of the output of a 128-byte ring at up to one and a half times. For a higher load,
    /// also call [`keep_oldest`](Self::keep_oldest), which keeps those shares at up to 50 times,
    /// with the feature `blocks` and lines of 13 to 40 bytes.
    pub fn mark_losses(&self) {
        self.queue.try_with(Queue::mark_losses);
    }

    /// Makes a full ring drop new output, instead of overwriting its oldest bytes.
    ///
    /// Use it if the program may print much faster than the link can send, as when an interrupt
    /// logs the same error over and over. The first errors then arrive. A write that does not fit
    /// is dropped whole, and is counted in [`Drained::lost`](crate::Drained::lost). With the
    /// feature `blocks`, a short line is one write. Without that feature each byte is a write, so
    /// the last line that the ring stores may be cut short. This example assumes `blocks`.
    ///
    /// ```
    /// use printk_runtime::{Ring, connect, printk};
    ///
    /// static LOG: Ring<16> = Ring::new();
    /// LOG.keep_oldest();
    /// LOG.mark_losses();
    /// connect!(output = LOG);
    /// for count in 1..=3 {
    ///     printk!("overrun %u\n", count);
    /// }
    ///
    /// let mut packet = [0; 64];
    /// let length = LOG.read(&mut packet);
    /// assert_eq!(&packet[..length], b"overrun 1\r\n[22 bytes lost]\r\n");
    /// ```
    ///
    /// With [`mark_losses`](Self::mark_losses), the notice appears where the output is missing.
    /// After one write has been dropped, the ring then drops all output until it has been emptied.
    /// It also drops the rest of a line that has lost a part, so that the output after the notice
    /// starts with a whole line. Those bytes get a further notice if the first has been sent. If
    /// the line does not end within about 255 bytes after the ring has been emptied, the ring
    /// accepts output again in the middle of the line.
    ///
    /// The ring does not drop the program's *last words*. These are the report of a panic or of a
    /// failed assertion, and every print after [`stop_buffering`](crate::stop_buffering) to the
    /// console that [`connect!`](crate::connect) installed. Last words go straight to the `drain`
    /// that you named in `connect!`. If no drain can take the last words, the ring stores them after
    /// the notice for any dropped output, and overwrites its oldest bytes to make room. So give the
    /// ring a drain if a report must not overwrite the first error.
    pub fn keep_oldest(&self) {
        self.queue.try_with(Queue::keep_oldest);
    }

    /// Adds `bytes` in one critical section, and then calls the `notify` callback.
    #[inline(never)]
    pub(crate) fn write(&self, bytes: &[u8]) {
        let notify = critical_section::with(|section| {
            let in_flight = || {
                let to_sink = self.sink_copy.length(section);
                to_sink.wrapping_add(self.drain_copy.length(section))
            };
            let append = |queue: &mut Queue<N>| queue.store(bytes, in_flight);
            if self.queue.try_in(section, append).is_none() {
                self.refused.add_in(section, bytes.len());
                return None;
            }
            self.notify.get()
        });
        if let Some(notify) = notify {
            notify();
        }
    }

    /// Remembers the last of the `bytes` that a reader has received.
    #[inline]
    pub(super) fn record_delivery(&self, bytes: &[u8]) {
        if let Some(last) = bytes.last() {
            self.last_delivered.set(usize::from(*last) + 1);
        }
    }

    /// Returns whether the output so far ends in an unfinished line, which a notice must end first.
    #[inline]
    pub(super) fn is_mid_line(&self) -> bool {
        let last = self.last_delivered.get();
        last != 0 && last != usize::from(b'\n') + 1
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

/// Lets you print into a ring that is not the console, with `fprintk!(&RING, ...)`.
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
