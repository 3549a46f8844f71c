//! Decides whether a ring stores a new piece of output. A ring refuses pieces only after the
//! program has called `keep_oldest` on that ring.

use super::gap::ANY_RING_KEEPS_OLDEST;
use super::queue::Queue;

impl<const N: usize> Queue<N> {
    pub fn keep_oldest(&mut self) {
        ANY_RING_KEEPS_OLDEST.set(1);
        self.admitter = Some(Self::admit_or_drop);
    }

    /// Returns whether the caller may append `piece`. If not, `piece` has been counted as lost.
    ///
    /// `in_flight` returns the number of bytes that readers have removed and may still put back.
    #[inline]
    pub fn admits(&mut self, piece: &[u8], in_flight: impl FnOnce() -> usize) -> bool {
        match self.admitter {
            Some(admit_or_drop) if self.keeps_oldest() => admit_or_drop(self, piece, in_flight()),
            _ => true,
        }
    }

    fn admit_or_drop(&mut self, piece: &[u8], in_flight: usize) -> bool {
        // Bytes in flight come before the gap, and keep their room in case they are put back.
        if in_flight == 0 {
            self.announce_gap_if_empty();
        }
        if self.is_getting_last_words() {
            self.append_notice_of_gap();
            return true;
        }
        let fits = piece.len() <= self.free().saturating_sub(in_flight);
        let is_admitted = if self.has_notices() {
            self.gap.admits(piece, fits)
        } else {
            fits
        };
        if !is_admitted {
            self.count_as_lost(piece.len());
        }
        is_admitted
    }
}
