//! Records the gap that dropped output leaves, in a ring that keeps its oldest bytes and marks its
//! losses.
//!
//! Once there is a gap, the ring takes nothing more until its readers have removed every byte that
//! came before the gap. The gap is then at the front of the queue, like a loss by overwriting, and
//! the same code sends its notice. The ring is also empty at that point, so it has room for many
//! lines after each notice, however fast the program prints.

use core::mem;

use crate::platform::atomic::Shared;

/// Set when any ring first calls `keep_oldest`. If a program never sets this flag, LTO treats it as
/// a constant and removes every test for that policy.
pub static ANY_RING_KEEPS_OLDEST: Shared = Shared::new(0);

#[inline]
pub fn any_ring_keeps_oldest() -> bool {
    ANY_RING_KEEPS_OLDEST.get() != 0
}

/// The ring stops dropping the rest of a line once it has dropped this many bytes of that rest.
/// Without a limit, output that has no newlines would never resume.
const SKIP_LIMIT: u8 = u8::MAX;

/// The output that was dropped after the newest stored byte, and that no notice has reported yet.
pub struct Gap {
    /// The number of dropped bytes, or 0 if there is no gap.
    length: usize,
    /// How many more bytes to drop while waiting for the end of a line that has lost a part. The
    /// count is 0 if the last dropped byte ended its line, or if [`SKIP_LIMIT`] has run out.
    left_to_skip: u8,
}

impl Gap {
    pub const NONE: Self = Self {
        length: 0,
        left_to_skip: 0,
    };

    #[inline]
    pub fn is_open(&self) -> bool {
        any_ring_keeps_oldest() && self.length != 0
    }

    /// Returns `true` if `piece` may be stored, and otherwise adds `piece` to the gap. `fits` says
    /// whether the ring has room for all of `piece`.
    pub fn admits(&mut self, piece: &[u8], fits: bool) -> bool {
        let has_room = fits && !self.is_open();
        if has_room && self.left_to_skip == 0 {
            return true;
        }
        self.length = self.length.saturating_add(piece.len());
        self.left_to_skip = if piece.ends_with(b"\n") {
            0
        } else if self.left_to_skip == 0 {
            SKIP_LIMIT
        } else {
            let length = u8::try_from(piece.len()).unwrap_or(u8::MAX);
            self.left_to_skip.saturating_sub(length)
        };
        false
    }

    /// Closes the gap, and returns its length for a notice to report.
    #[inline]
    pub fn close(&mut self) -> usize {
        mem::take(&mut self.length)
    }
}
