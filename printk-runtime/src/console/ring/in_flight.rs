//! Tracks a character from the moment that a reader removes it from the queue until it is
//! delivered, so that every byte is either sent, put back or counted as lost.

use core::mem::ManuallyDrop;

use critical_section::CriticalSection;

use super::buffer::Ring;
use super::fault_copy::FaultCopy;
use super::queue::{NoticeStep, Queue};
use crate::io::ending::is_ending;
use crate::platform::utf8::EncodedChar;

/// A character that a reader has removed from the queue but has not delivered yet.
///
/// The reader ends with [`mark_delivered`](Self::mark_delivered) or [`put_back`](Self::put_back).
/// If a panic unwinds and drops the value instead, the character is counted as lost.
pub struct InFlight<'a, const N: usize> {
    ring: &'a Ring<N>,
    /// The copy that a fault handler can send, or `None` if no copy was stored.
    copy: Option<&'a FaultCopy>,
    pub character: EncodedChar,
    /// Whether the character is part of a `[N bytes lost]` notice, instead of the program's output.
    is_notice_byte: bool,
}

impl<'a, const N: usize> InFlight<'a, N> {
    /// Removes the next character from the ring, and stores it in `copy`.
    ///
    /// `complete_character` gets the first byte, and may remove more bytes to complete the
    /// character. It returns `None` to leave the character in the ring.
    ///
    /// Returns `None` if this step produced no character. The caller tries again while `backlog`
    /// remains. If there is nothing more that can be taken, this function ends `backlog`.
    #[inline]
    pub fn take(
        ring: &'a Ring<N>,
        section: CriticalSection<'_>,
        copy: &'a FaultCopy,
        backlog: &mut Backlog,
        complete_character: impl FnOnce(&mut Queue<N>, u8) -> Option<EncodedChar>,
    ) -> Option<Self> {
        let taken = ring.queue.try_in(section, |queue| {
            let (character, is_notice_byte) = match queue.next_notice_step(|| ring.is_mid_line()) {
                None => {
                    let first = queue.pop()?;
                    let Some(character) = complete_character(queue, first) else {
                        queue.put_back(first);
                        return None;
                    };
                    (character, false)
                }
                Some(NoticeStep::Byte(byte)) => (EncodedChar::of(byte), true),
                Some(NoticeStep::Skipped(count)) => {
                    backlog.reduce(count);
                    return Some(None);
                }
            };
            // While the program is ending, every print sends the stored copies. If the driver
            // itself printed, this character would be sent twice, so no copy is stored then.
            let copy = (!is_ending() && copy.try_store(section, character)).then_some(copy);
            Some(Some(Self {
                ring,
                copy,
                character,
                is_notice_byte,
            }))
        });
        taken.flatten().unwrap_or_else(|| {
            backlog.end();
            None
        })
    }

    /// Records that the character was delivered, and returns its length in bytes.
    #[inline]
    pub fn mark_delivered(self, backlog: &mut Backlog) -> usize {
        let in_flight = ManuallyDrop::new(self);
        let bytes = in_flight.character.bytes();
        if let Some(copy) = in_flight.copy {
            copy.clear();
        }
        in_flight.ring.record_delivery(bytes);
        if !in_flight.is_notice_byte {
            backlog.reduce(bytes.len());
        }
        bytes.len()
    }

    /// Returns the character to the front of the ring, because the sink or the drain refused it.
    #[inline]
    pub fn put_back(self) {
        let in_flight = ManuallyDrop::new(self);
        let (character, is_notice_byte) = (in_flight.character, in_flight.is_notice_byte);
        end_undelivered(in_flight.ring, in_flight.copy, move |queue| {
            if is_notice_byte {
                return queue.put_back_notice();
            }
            for &byte in character.bytes().iter().rev() {
                queue.put_back(byte);
            }
        });
    }
}

impl<const N: usize> Drop for InFlight<'_, N> {
    fn drop(&mut self) {
        end_undelivered(self.ring, self.copy, |queue| {
            if !self.is_notice_byte {
                queue.count_as_lost(self.character.bytes().len());
            }
        });
    }
}

/// Cleans up after a character that was not delivered. `action` puts the character back or counts
/// it as lost, and is skipped if a fault handler has sent the character in the meantime.
#[cold]
#[inline(never)]
fn end_undelivered<const N: usize>(
    ring: &Ring<N>,
    copy: Option<&FaultCopy>,
    action: impl FnOnce(&mut Queue<N>),
) {
    ring.queue.try_with(|queue| {
        if !copy.is_some_and(FaultCopy::is_taken_over) {
            action(queue);
        }
        if let Some(copy) = copy {
            copy.clear();
        }
    });
}

/// The number of bytes that a reader still has to remove, of those that the ring held when the
/// reader began. It makes the reader finish even if new output keeps arriving.
///
/// A whole notice counts as one byte, so the backlog also runs out if notices keep coming. The
/// number is negative if the last character included bytes that arrived after the reader began.
pub struct Backlog(isize);

#[allow(
    clippy::cast_possible_wrap,
    reason = "a ring never holds more than `isize::MAX` bytes"
)]
impl Backlog {
    #[inline]
    pub fn of<const N: usize>(ring: &Ring<N>) -> Self {
        Self(ring.queue.try_with(|queue| queue.backlog()).unwrap_or(0) as isize)
    }

    #[inline]
    pub fn remains(&self) -> bool {
        self.0 > 0
    }

    /// Makes the reader stop.
    #[inline]
    pub fn end(&mut self) {
        self.0 = 0;
    }

    #[inline]
    fn reduce(&mut self, count: usize) {
        self.0 = self.0.wrapping_sub(count as isize);
    }
}
