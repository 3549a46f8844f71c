//! A character that has left a ring, and has yet to arrive.

use core::mem::ManuallyDrop;

use critical_section::CriticalSection;

use super::buffer::Ring;
use super::fault_copy::FaultCopy;
use super::queue::{NoticeStep, Queue};
use crate::io::ending::is_ending;
use crate::platform::utf8::EncodedChar;

/// If a panic unwinds past it, it counts as lost.
pub struct InFlight<'a, const N: usize> {
    ring: &'a Ring<N>,
    /// Where a fault handler would find it.
    copy: Option<&'a FaultCopy>,
    pub character: EncodedChar,
    is_notice_byte: bool,
}

impl<'a, const N: usize> InFlight<'a, N> {
    /// Takes a byte, and what `complete` adds to it. `None` if there is nothing yet, or `backlog` has run out.
    ///
    /// A notice is one byte of the backlog, which so runs out even if they keep coming.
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
            // Once the program is ending every print reclaims, so one from the driver would repeat it.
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

    /// It has arrived. Returns its length.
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

    /// It was refused.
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

/// Ends a loan with `action`, unless the character has been sent for its taker.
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

/// What is left of what a ring held when a taker began. Below zero if the last character was still arriving.
pub struct Backlog(isize);

#[allow(clippy::cast_possible_wrap, reason = "no ring is that large")]
impl Backlog {
    #[inline]
    pub fn of<const N: usize>(ring: &Ring<N>) -> Self {
        Self(ring.queue.try_with(|queue| queue.backlog()).unwrap_or(0) as isize)
    }

    #[inline]
    pub fn remains(&self) -> bool {
        self.0 > 0
    }

    #[inline]
    pub fn end(&mut self) {
        self.0 = 0;
    }

    #[inline]
    fn reduce(&mut self, count: usize) {
        self.0 = self.0.wrapping_sub(count as isize);
    }
}
