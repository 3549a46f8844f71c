//! Generates the line `[N bytes lost]`, which a ring inserts where bytes were lost.

use crate::engine::layout::Magnitude;
use crate::value::argument::integer::Integer;

const PREFIX: &[u8] = b"\r\n[";
const SUFFIX: &[u8] = b" bytes lost]\r\n";

/// A reader's position in the line `[N bytes lost]`. Each byte is computed when the reader asks for
/// it, so the ring needs no room for the text.
pub struct Notice {
    /// The `N` of the notice, or 0 if no notice is being sent.
    count: usize,
    /// The offset of the next byte, counted from the start of [`PREFIX`].
    taken: u8,
}

impl Notice {
    pub const NONE: Self = Self { count: 0, taken: 0 };

    /// The length of the shortest notice, which has one digit and no leading CR LF.
    pub const SHORTEST: usize = 2 + SUFFIX.len();

    /// Starts a notice for `count` lost bytes. The notice begins with CR LF only if the output so
    /// far ends in an unfinished line.
    pub fn new(count: usize, is_mid_line: bool) -> Self {
        let taken = if is_mid_line { 0 } else { 2 };
        Self { count, taken }
    }

    #[inline]
    pub fn is_under_way(&self) -> bool {
        self.count != 0
    }

    /// Returns the next byte, or `None` when all bytes have been taken.
    ///
    /// The notice stays under way until the call that returns `None`, so that its last byte can be
    /// put back like any other.
    pub fn take(&mut self) -> Option<u8> {
        let count = self.count.word();
        let mut buffer = count.buffer();
        let mut offset = usize::from(self.taken);
        for part in [PREFIX, count.decimal(&mut buffer), SUFFIX] {
            if let Some(&byte) = part.get(offset) {
                self.taken = self.taken.wrapping_add(1);
                return Some(byte);
            }
            offset = offset.wrapping_sub(part.len());
        }
        *self = Self::NONE;
        None
    }

    /// Undoes [`take`](Self::take).
    #[inline]
    pub fn put_back(&mut self) {
        self.taken = self.taken.saturating_sub(1);
    }
}
