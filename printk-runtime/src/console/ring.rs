//! A console in memory.

use core::convert::Infallible;
use core::fmt;

use super::abilities::Connectable;
use super::device::Device;
use super::queue::Queue;
use crate::atomic::{Exclusive, Tally};
use crate::driver::Transmit;
use crate::sink::Sink;

/// A ring of `N` bytes that takes output now and gives it to a device later.
///
/// When it is full the oldest bytes give way, and [`drain`](Self::drain) tells how many. Bytes
/// go in and out in short critical sections, so the program must provide an
/// implementation of [`critical-section`](https://docs.rs/critical-section). Bytes from an NMI or
/// fault that lands inside one of those are lost, and counted.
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
pub struct Ring<const N: usize> {
    queue: Exclusive<Queue<N>>,
    refused: Tally,
}

/// What one [`Ring::drain`] did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Drained {
    /// The bytes that it wrote to the sink.
    pub written: usize,
    /// The bytes lost since the last drain that succeeded.
    pub lost: usize,
}

impl<const N: usize> Ring<N> {
    /// An empty ring. It is all zeros, so a static one takes no flash.
    pub const fn new() -> Self {
        const { assert!(N > 0, "a ring needs room for at least one byte") };
        Self {
            queue: Exclusive::new(Queue::EMPTY),
            refused: Tally::new(),
        }
    }

    /// Adds one byte, as it is.
    pub fn put(&self, byte: u8) {
        self.write(&[byte]);
    }

    /// Moves the bytes to `sink`, oldest first, with interrupts on while the sink works.
    ///
    /// It moves only the characters that had begun when it was called, so it ends even if output
    /// keeps coming. Each write is one whole character, and for a [`Fmt`](crate::Fmt) one that is
    /// still arriving waits for the next drain. For a hook, the sink is `&mut (hook as extern "C" fn(u8))`.
    ///
    /// # Errors
    ///
    /// The sink's. The bytes of the write that failed go back in the ring for the next drain.
    pub fn drain<S: Sink + ?Sized>(&self, sink: &mut S) -> Result<Drained, S::Error> {
        let written = self.move_to(sink)?;
        let lost = self
            .queue
            .try_with(|queue| queue.take_lost(self.refused.get()));
        Ok(Drained {
            written,
            lost: lost.unwrap_or(0),
        })
    }

    fn move_to<S: Sink + ?Sized>(&self, sink: &mut S) -> Result<usize, S::Error> {
        let held = self.queue.try_with(|queue| queue.length()).unwrap_or(0);
        let (takes_only_text, mut written) = (sink.__takes_only_text(), 0);
        while written < held {
            let pop = |queue: &mut Queue<N>| queue.pop_character(takes_only_text);
            let Some(character) = self.queue.try_with(pop).flatten() else {
                break;
            };
            if let Err(error) = sink.write_bytes(character.bytes()) {
                let bytes = character.bytes().iter().rev();
                self.queue
                    .try_with(|queue| bytes.for_each(|&byte| queue.put_back(byte)));
                return Err(error);
            }
            written = character.bytes().len().wrapping_add(written);
        }
        Ok(written)
    }
}

/// What `flush` does for `connect!(output = ring, drain = device)`. The bytes wait in the ring if the
/// device cannot take them, and so does the count of those lost, for the program's own drain.
pub fn flush_through<const N: usize, D: Transmit>(ring: &Ring<N>, mut device: &Device<D>) {
    if device.is_open() {
        let Ok(_) = ring.move_to(&mut device);
    }
    device.flush();
}

impl<const N: usize> Connectable for Ring<N> {
    const TAKES_SLICES: bool = true;

    #[inline(never)]
    fn write(&self, bytes: &[u8]) {
        if self.queue.try_with(|queue| queue.extend(bytes)).is_none() {
            self.refused.add(bytes.len());
        }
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
        self.write(bytes);
        Ok(())
    }
}
