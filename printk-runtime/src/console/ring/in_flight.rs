//! A character that has left a ring, and has yet to arrive.

use core::mem::ManuallyDrop;

use critical_section::CriticalSection;

use super::buffer::Ring;
use super::fault_copy::Hand;
use super::queue::{Marking, Queue};
use crate::io::ending::is_ending;
use crate::platform::utf8::EncodedChar;

/// If a panic unwinds past it, it counts as lost.
pub struct Loan<'a, const N: usize> {
    ring: &'a Ring<N>,
    /// Where a fault handler would find it.
    hand: Option<&'a Hand>,
    pub character: EncodedChar,
    is_of_a_notice: bool,
}

impl<'a, const N: usize> Loan<'a, N> {
    /// Takes a byte, and what `complete` adds to it. `None` if there is nothing yet, or `backlog` has run out.
    ///
    /// A notice is one byte of the backlog, which so runs out even if they keep coming.
    #[inline]
    pub fn take(
        ring: &'a Ring<N>,
        section: CriticalSection<'_>,
        hand: &'a Hand,
        backlog: &mut Backlog,
        complete: impl FnOnce(&mut Queue<N>, u8) -> Option<EncodedChar>,
    ) -> Option<Self> {
        let taken = ring.queue.try_in(section, |queue| {
            let (character, is_of_a_notice) = match queue.before_text(|| ring.is_mid_line()) {
                None => {
                    let first = queue.pop()?;
                    let Some(character) = complete(queue, first) else {
                        queue.put_back(first);
                        return None;
                    };
                    (character, false)
                }
                Some(Marking::Notice(byte)) => (EncodedChar::of(byte), true),
                Some(Marking::Passed(count)) => {
                    backlog.reduce(count);
                    return Some(None);
                }
            };
            // Once the program is ending every print reclaims, so one from the driver would repeat it.
            let hand = (!is_ending() && hand.fill(section, character)).then_some(hand);
            Some(Some(Self {
                ring,
                hand,
                character,
                is_of_a_notice,
            }))
        });
        taken.flatten().unwrap_or_else(|| {
            backlog.end();
            None
        })
    }

    /// It has arrived. Returns its length.
    #[inline]
    pub fn settle(self, backlog: &mut Backlog) -> usize {
        let loan = ManuallyDrop::new(self);
        let bytes = loan.character.bytes();
        if let Some(hand) = loan.hand {
            hand.free();
        }
        loan.ring.note_delivery(bytes);
        if !loan.is_of_a_notice {
            backlog.reduce(bytes.len());
        }
        bytes.len()
    }

    /// It was refused.
    #[inline]
    pub fn put_back(self) {
        let loan = ManuallyDrop::new(self);
        let (character, is_of_a_notice) = (loan.character, loan.is_of_a_notice);
        undo(loan.ring, loan.hand, move |queue| {
            if is_of_a_notice {
                return queue.put_back_notice();
            }
            for &byte in character.bytes().iter().rev() {
                queue.put_back(byte);
            }
        });
    }
}

impl<const N: usize> Drop for Loan<'_, N> {
    fn drop(&mut self) {
        undo(self.ring, self.hand, |queue| {
            if !self.is_of_a_notice {
                queue.write_off(self.character.bytes().len());
            }
        });
    }
}

/// Ends a loan with `action`, unless the character has been sent for its taker.
#[cold]
#[inline(never)]
fn undo<const N: usize>(ring: &Ring<N>, hand: Option<&Hand>, action: impl FnOnce(&mut Queue<N>)) {
    ring.queue.try_with(|queue| {
        if !hand.is_some_and(Hand::is_reclaimed) {
            action(queue);
        }
        if let Some(hand) = hand {
            hand.free();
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
