//! Bytes that have left a ring, and have yet to arrive.

#![allow(clippy::inline_always, reason = "these run for each byte")]

use core::mem::ManuallyDrop;

use critical_section::CriticalSection;

use super::definition::Ring;
use super::queue::{Marking, Queue};
use crate::route::is_stopped;
use crate::utf8::LONGEST;

// What is on loan is the number of printed bytes, or one of these. Less any `OF_A_NOTICE`, it is how
// much of the backlog that is. So a notice is one byte, and the backlog runs out even if they keep coming.
const NOTHING: usize = 0;
const OF_A_NOTICE: usize = 2 * LONGEST;
const END_OF_A_NOTICE: usize = OF_A_NOTICE + 1;
const RECLAIMED: usize = usize::MAX;

/// How far the emptying of a ring has got.
pub struct Progress {
    pub written: usize,
    /// Below zero if the last character was still arriving when it began.
    left: isize,
}

#[allow(clippy::cast_possible_wrap, reason = "no ring is that large")]
impl Progress {
    #[inline(always)]
    pub fn new(backlog: usize) -> Self {
        Self {
            written: 0,
            left: backlog as isize,
        }
    }

    #[inline(always)]
    pub fn goes_on(&self) -> bool {
        self.left > 0
    }

    #[inline(always)]
    pub fn end(&mut self) {
        self.left = 0;
    }

    #[inline]
    fn skip(&mut self, count: usize) {
        self.left = self.left.wrapping_sub(count as isize);
    }

    #[inline(always)]
    fn add(&mut self, written: usize, lent: usize) {
        self.written = self.written.wrapping_add(written);
        self.left = self.left.wrapping_sub((lent % OF_A_NOTICE) as isize);
    }
}

/// A byte or a character. If a panic unwinds past it, it counts as lost.
pub struct Loan<'a, const N: usize, B: AsRef<[u8]> + Copy> {
    ring: &'a Ring<N>,
    pub bytes: B,
    lent: usize,
    /// Not once buffering has stopped. Every print reclaims then, so one from the driver would repeat it.
    is_reclaimable: bool,
}

impl<'a, const N: usize, B: AsRef<[u8]> + Copy> Loan<'a, N, B> {
    /// Takes a byte, and what `complete` adds to it. `None` if there is nothing yet, or `progress` has ended.
    #[inline(always)]
    pub fn take(
        ring: &'a Ring<N>,
        section: CriticalSection<'_>,
        progress: &mut Progress,
        complete: impl FnOnce(&mut Queue<N>, u8) -> Option<B>,
    ) -> Option<Self> {
        let taken = ring.queue.try_in(
            section,
            #[inline(always)]
            |queue| {
                let (byte, notice) = match queue.before_text(|| ring.is_mid_line()) {
                    None => (queue.pop()?, None),
                    Some(Marking::Skipped(count)) => {
                        progress.skip(count);
                        return Some(None);
                    }
                    Some(Marking::Notice {
                        byte,
                        is_last: false,
                    }) => (byte, Some(OF_A_NOTICE)),
                    Some(Marking::Notice {
                        byte,
                        is_last: true,
                    }) => (byte, Some(END_OF_A_NOTICE)),
                };
                // A notice is ASCII, so nothing is added to its bytes.
                let Some(bytes) = complete(queue, byte) else {
                    queue.put_back(byte);
                    return None;
                };
                let (lent, is_reclaimable) =
                    (notice.unwrap_or(bytes.as_ref().len()), !is_stopped());
                if is_reclaimable {
                    ring.lent.set(lent);
                }
                Some(Some(Self {
                    ring,
                    bytes,
                    lent,
                    is_reclaimable,
                }))
            },
        );
        taken.flatten().unwrap_or_else(|| {
            progress.end();
            None
        })
    }

    /// They have arrived.
    #[inline(always)]
    pub fn settle(self, progress: &mut Progress) {
        let Self {
            ring,
            bytes,
            lent,
            is_reclaimable,
        } = *ManuallyDrop::new(self);
        if is_reclaimable {
            ring.forget_loan();
        }
        ring.note_delivery(bytes.as_ref().last().copied().unwrap_or(0));
        progress.add(bytes.as_ref().len(), lent);
    }

    /// They were refused.
    #[inline(always)]
    pub fn put_back(self) {
        let Self {
            ring,
            bytes,
            lent,
            is_reclaimable,
        } = *ManuallyDrop::new(self);
        ring.end_loan(is_reclaimable, move |queue| {
            if lent < OF_A_NOTICE {
                bytes
                    .as_ref()
                    .iter()
                    .rev()
                    .for_each(|&byte| queue.put_back(byte));
            } else {
                queue.put_back_notice();
            }
        });
    }
}

impl<const N: usize, B: AsRef<[u8]> + Copy> Drop for Loan<'_, N, B> {
    fn drop(&mut self) {
        if self.lent < OF_A_NOTICE {
            self.ring.end_loan(self.is_reclaimable, |queue| {
                queue.write_off(self.lent);
            });
        }
    }
}

impl<const N: usize> Ring<N> {
    /// Takes back what an interrupted taker has in hand, since it will not run again.
    pub(super) fn reclaim(&self) {
        self.queue.try_with(|queue| {
            match self.lent.get() {
                NOTHING | RECLAIMED => return,
                OF_A_NOTICE.. => queue.put_back_notice(),
                count => queue.rewind(count),
            }
            self.lent.set(RECLAIMED);
        });
    }

    /// The last loan has arrived, or is no longer just before the oldest byte.
    #[inline(always)]
    pub(super) fn forget_loan(&self) {
        self.lent.set(NOTHING);
    }

    #[inline(always)]
    pub(super) fn note_delivery(&self, last: u8) {
        self.last_delivered.set(last.into());
    }

    #[inline(always)]
    pub(super) fn is_mid_line(&self) -> bool {
        !matches!(self.last_delivered.get().to_le_bytes()[0], 0 | b'\n')
    }

    /// Runs `undo`, unless the ring has taken the bytes back itself.
    #[cold]
    #[inline(never)]
    fn end_loan(&self, is_reclaimable: bool, undo: impl FnOnce(&mut Queue<N>)) {
        self.queue.try_with(|queue| {
            if !is_reclaimable || self.lent.get() != RECLAIMED {
                undo(queue);
            }
            if is_reclaimable {
                self.forget_loan();
            }
        });
    }
}
