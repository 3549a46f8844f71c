//! Records the *gaps*, which are the places where output was dropped, in a ring that keeps its
//! oldest bytes and marks its losses.
//!
//! Once there is a gap, the ring takes no ordinary output until its readers have removed every byte
//! that is older than the gap. The readers then get the gap's notice, from the same code that
//! reports overwritten bytes. The ring is also empty at that point, so it has room for many lines
//! after each notice, however fast the program prints.
//!
//! Last words that no drain can take are stored at once, after the gap. If more output is then
//! dropped, the ring has two gaps: an *inner* gap just before the last words, and a *trailing* gap
//! after the newest stored byte.

use core::mem;

use crate::platform::atomic::Shared;

/// Set when any ring first calls `keep_oldest`. If a program never sets this flag, LTO treats it as
/// a constant and removes every test for that policy.
pub static ANY_RING_KEEPS_OLDEST: Shared = Shared::new(0);

#[inline]
pub fn any_ring_keeps_oldest() -> bool {
    ANY_RING_KEEPS_OLDEST.get() != 0
}

/// The ring stops waiting for the end of a broken line once it has dropped this many bytes, counted
/// from when the ring was emptied. Without a limit, output that has no newlines would never resume.
const SKIP_LIMIT: u8 = u8::MAX;

/// The output that was dropped, and that no notice has reported yet.
pub struct Gaps {
    /// The number of bytes in the inner gap, or 0 if there is no such gap.
    inner: usize,
    /// The number of bytes that have been stored behind the inner gap.
    behind_inner: usize,
    /// The number of bytes in the trailing gap, or 0 if there is no such gap.
    trailing: usize,
    /// How many more bytes to drop while waiting for the end of a line that has lost a part. The
    /// count is 0 if the last dropped byte ended its line, or if [`SKIP_LIMIT`] has run out.
    left_to_skip: u8,
}

impl Gaps {
    pub const NONE: Self = Self {
        inner: 0,
        behind_inner: 0,
        trailing: 0,
        left_to_skip: 0,
    };

    #[inline]
    pub fn has_inner(&self) -> bool {
        any_ring_keeps_oldest() && self.inner != 0
    }

    #[inline]
    pub fn has_trailing(&self) -> bool {
        any_ring_keeps_oldest() && self.trailing != 0
    }

    /// Returns how many of a queue's `stored` bytes come before its first gap.
    #[inline]
    pub fn before_first(&self, stored: usize) -> usize {
        stored.saturating_sub(if self.has_inner() {
            self.behind_inner
        } else {
            0
        })
    }

    /// Closes the first gap, if none of a queue's `stored` bytes come before that gap. Returns the
    /// length of the gap, for a notice to report.
    #[inline]
    pub fn close_at_front(&mut self, stored: usize) -> Option<usize> {
        if self.has_inner() {
            (stored <= self.behind_inner).then(|| mem::take(&mut self.inner))
        } else {
            (stored == 0 && self.has_trailing()).then(|| mem::take(&mut self.trailing))
        }
    }

    /// Adds `piece` to the trailing gap.
    pub fn drop_piece(&mut self, piece: &[u8]) {
        self.trailing = self.trailing.saturating_add(piece.len());
        self.left_to_skip = if piece.ends_with(b"\n") {
            0
        } else {
            SKIP_LIMIT
        };
    }

    /// Returns the part of `piece` that follows the end of a line which has lost a part.
    pub fn skip_broken_line<'a>(&mut self, piece: &'a [u8]) -> &'a [u8] {
        let mut rest = piece.iter();
        if self.left_to_skip != 0 {
            self.left_to_skip = match rest.find(|&&byte| byte == b'\n') {
                Some(_) => 0,
                None => {
                    (self.left_to_skip).saturating_sub(piece.len().try_into().unwrap_or(u8::MAX))
                }
            };
        }
        rest.as_slice()
    }

    /// Makes the trailing gap the inner gap, so that last words can be stored behind it. If an
    /// earlier report's inner gap is still open, one notice reports both gaps.
    pub fn make_way_for_last_words(&mut self) {
        if self.inner == 0 {
            self.behind_inner = 0;
        }
        self.inner = self.inner.saturating_add(mem::take(&mut self.trailing));
        self.left_to_skip = 0;
    }

    /// Records that the queue stores `count` more bytes.
    pub fn record_stored(&mut self, count: usize) {
        self.behind_inner = self.behind_inner.saturating_add(count);
    }
}
