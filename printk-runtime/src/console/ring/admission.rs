//! Decides how much of a new piece of output a ring stores. A ring refuses output only after the
//! program has called `keep_oldest` on that ring, and never refuses last words.

use super::gap::ANY_RING_KEEPS_OLDEST;
use super::notice::Notice;
use super::queue::Queue;
use crate::io::ending::{in_last_words, use_critical_section};

impl<const N: usize> Queue<N> {
    pub fn keep_oldest(&mut self) {
        ANY_RING_KEEPS_OLDEST.set(1);
        // The ring must tell last words from other output, even if `connect!` never names the ring.
        use_critical_section();
        self.admitter = Some(Self::append_or_drop);
    }

    /// Appends as much of `piece` as the ring's policy admits, and counts the other bytes as lost.
    ///
    /// `in_flight` returns the number of bytes that readers have removed and may still put back.
    #[inline]
    pub fn store(&mut self, piece: &[u8], in_flight: impl FnOnce() -> usize) {
        match self.admitter {
            Some(append_or_drop) if self.keeps_oldest() => append_or_drop(self, piece, in_flight()),
            _ => self.extend(piece),
        }
    }

    fn append_or_drop(&mut self, mut piece: &[u8], in_flight: usize) {
        // A reader puts its bytes back if its write fails. Those bytes are older than any dropped
        // output, so the notice for that output must wait until no bytes are in flight.
        if in_flight == 0 {
            self.announce_gap_at_front();
        }
        if in_last_words() {
            self.gaps.make_way_for_last_words();
            if self.gaps.has_inner() {
                // Discard older output to make room for the last words and for the gap's notice.
                let needed = piece.len().saturating_add(Notice::SHORTEST);
                self.discard(needed.saturating_sub(self.free()).min(self.before_gap()));
                self.announce_gap_at_front();
            }
        } else {
            if !self.gaps.has_trailing() {
                let rest = self.gaps.skip_broken_line(piece);
                let skipped = piece.len().wrapping_sub(rest.len());
                self.announce(skipped);
                self.count_as_lost(skipped);
                piece = rest;
            }
            if self.gaps.has_trailing() || piece.len() > self.free().saturating_sub(in_flight) {
                if self.has_notices() {
                    self.gaps.drop_piece(piece);
                }
                self.count_as_lost(piece.len());
                return;
            }
        }
        self.gaps.record_stored(piece.len());
        self.extend(piece);
    }
}
