//! Finds the ends of characters and lines, so that output is never split inside a character.
//!
//! The bytes are usually UTF-8, but every function here accepts any bytes.

/// The length of the longest UTF-8 character, in bytes.
pub const LONGEST: usize = 4;

#[inline]
pub fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

/// Returns the length of the character that starts with `first`, or 1 if no character starts so.
#[inline]
fn length(first: u8) -> usize {
    match first {
        0xC0..0xE0 => 2,
        0xE0..0xF0 => 3,
        0xF0..0xF8 => LONGEST,
        _ => 1,
    }
}

/// Collects the bytes of one character as they arrive.
#[derive(Clone, Copy)]
pub struct EncodedChar {
    bytes: [u8; LONGEST],
    filled: u8,
}

impl EncodedChar {
    pub const EMPTY: Self = Self {
        bytes: [0; LONGEST],
        filled: 0,
    };

    /// Starts a character whose first byte is `first`.
    #[inline]
    pub fn of(first: u8) -> Self {
        Self {
            bytes: [first, 0, 0, 0],
            filled: 1,
        }
    }

    #[inline]
    pub fn first(self) -> u8 {
        self.bytes[0]
    }

    #[inline]
    pub fn bytes(&self) -> &[u8] {
        self.bytes.get(..self.filled.into()).unwrap_or_default()
    }

    /// Returns whether the character has its first byte and still needs more bytes.
    #[inline]
    pub fn is_unfinished(self) -> bool {
        self.filled != 0 && usize::from(self.filled) < length(self.bytes[0])
    }

    /// Appends `byte` if it belongs to this character, and returns whether it was appended.
    #[inline]
    pub fn push(&mut self, byte: u8) -> bool {
        let belongs = self.filled == 0 || (self.is_unfinished() && is_continuation(byte));
        if belongs {
            self.bytes[usize::from(self.filled) % LONGEST] = byte;
            self.filled = self.filled.wrapping_add(1);
        }
        belongs
    }
}

/// Returns the length of the incomplete character at the end of `bytes`, or 0 if there is none.
#[inline]
pub fn unfinished_tail(bytes: &[u8]) -> usize {
    let mut from_the_end = (1..LONGEST).zip(bytes.iter().rev());
    match from_the_end.find(|(_, byte)| !is_continuation(**byte)) {
        Some((tail, &first)) if tail < length(first) => tail,
        _ => 0,
    }
}
