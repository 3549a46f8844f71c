//! Finds where characters and lines end in bytes that may be UTF-8.

/// The most bytes in a character.
pub const LONGEST: usize = 4;

#[inline]
fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

/// The length of the character that starts with `first`. A byte that starts none stands alone.
#[inline]
fn length(first: u8) -> usize {
    match first {
        0xC0..0xE0 => 2,
        0xE0..0xF0 => 3,
        0xF0..0xF8 => LONGEST,
        _ => 1,
    }
}

/// The bytes of one character, as they arrive.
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

    /// One that starts with `first`.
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

    /// Whether it has begun, and lacks bytes.
    #[inline]
    pub fn is_unfinished(self) -> bool {
        self.filled != 0 && usize::from(self.filled) < length(self.bytes[0])
    }

    /// Adds `byte` if it belongs to this character, and says whether it did.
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

/// The number of bytes at the end of `bytes` that begin a character and do not finish it.
#[inline]
pub fn unfinished_tail(bytes: &[u8]) -> usize {
    let mut from_the_end = (1..LONGEST).zip(bytes.iter().rev());
    match from_the_end.find(|(_, byte)| !is_continuation(**byte)) {
        Some((tail, &first)) if tail < length(first) => tail,
        _ => 0,
    }
}
