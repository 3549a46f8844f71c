//! The line that stands where a ring lost bytes.

use crate::engine::layout::Magnitude;
use crate::value::argument::integer::Integer;

const PREFIX: &[u8] = b"\r\n[";
const SUFFIX: &[u8] = b" bytes lost]\r\n";

/// `[N bytes lost]`. Each byte is made when it is due, so that a ring needs no room for the text.
pub struct Notice {
    /// 0 if there is none.
    count: usize,
    /// How many of its bytes have been taken.
    taken: u8,
}

impl Notice {
    pub const NONE: Self = Self { count: 0, taken: 0 };

    /// The length of one with a single digit, at the start of a line.
    pub const SHORTEST: usize = 2 + SUFFIX.len();

    pub fn new(count: usize, is_mid_line: bool) -> Self {
        let taken = if is_mid_line { 0 } else { 2 };
        Self { count, taken }
    }

    #[inline]
    pub fn is_under_way(&self) -> bool {
        self.count != 0
    }

    /// The next byte. Only the call after the last ends it, so that can be put back too.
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
