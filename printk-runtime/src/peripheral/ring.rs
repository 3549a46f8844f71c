//! A console in memory.

use core::convert::Infallible;
use core::{fmt, mem};

use super::exclusive::{Exclusive, Tally};
use crate::sink::Sink;
use crate::utf8::Character;

/// A ring of `N` bytes that takes output now and gives it to a device later.
///
/// When it is full the oldest bytes give way, and [`drain`](Self::drain) tells how many. Each byte
/// goes in or out in a short critical section of its own, so the program must provide an
/// implementation of [`critical-section`](https://docs.rs/critical-section). Bytes from an NMI or
/// fault that lands inside one of those are lost, and counted.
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
            queue: Exclusive::new(Queue {
                bytes: [0; N],
                oldest: 0,
                length: 0,
                lost: 0,
                refused_reported: 0,
            }),
            refused: Tally::new(),
        }
    }

    /// Adds one byte, as it is.
    pub fn put(&self, byte: u8) {
        if self.queue.try_with(|queue| queue.push(byte)).is_none() {
            self.refused.add_one();
        }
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
        let held = self.queue.try_with(|queue| queue.length).unwrap_or(0);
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
        let lost = self
            .queue
            .try_with(|queue| queue.take_lost(self.refused.get()));
        Ok(Drained {
            written,
            lost: lost.unwrap_or(0),
        })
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
        for &byte in bytes {
            self.put(byte);
        }
        Ok(())
    }
}

struct Queue<const N: usize> {
    bytes: [u8; N],
    /// Below `N`.
    oldest: usize,
    length: usize,
    lost: usize,
    refused_reported: usize,
}

impl<const N: usize> Queue<N> {
    fn push(&mut self, byte: u8) {
        if self.length == N {
            self.pop();
            self.lost = self.lost.saturating_add(1);
        }
        self.insert(self.index(self.length), byte);
    }

    fn pop(&mut self) -> Option<u8> {
        self.length = self.length.checked_sub(1)?;
        let byte = self.bytes.get(self.oldest).copied();
        self.oldest = self.index(1);
        byte
    }

    /// The oldest character. With `waits`, not one that lacks bytes which may yet come.
    fn pop_character(&mut self, waits: bool) -> Option<Character> {
        let mut character = Character::EMPTY;
        let is_last = (0..self.length).all(|offset| {
            let byte = self.bytes.get(self.index(offset));
            byte.is_some_and(|&byte| character.push(byte))
        });
        if self.length == 0 || (waits && is_last && character.is_unfinished()) {
            return None;
        }
        for _ in character.bytes() {
            self.pop();
        }
        Some(character)
    }

    /// Undoes `pop`. In a ring that has filled since, the byte is the oldest, and so gives way.
    fn put_back(&mut self, byte: u8) {
        if self.length == N {
            self.lost = self.lost.saturating_add(1);
        } else {
            self.oldest = self.index(N - 1);
            self.insert(self.oldest, byte);
        }
    }

    fn take_lost(&mut self, refused: usize) -> usize {
        let reported = mem::replace(&mut self.refused_reported, refused);
        mem::take(&mut self.lost).saturating_add(refused.wrapping_sub(reported))
    }

    fn insert(&mut self, index: usize, byte: u8) {
        if let Some(slot) = self.bytes.get_mut(index) {
            *slot = byte;
            self.length = self.length.wrapping_add(1);
        }
    }

    /// The index `offset` places after the oldest byte, without the division of a `%`.
    fn index(&self, offset: usize) -> usize {
        let index = self.oldest.wrapping_add(offset);
        index.checked_sub(N).unwrap_or(index)
    }
}
