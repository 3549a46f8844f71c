//! [`ShortText`], a few bytes that can be copied without a loop.

/// A text of up to seven bytes, followed by padding, and with its length in the last byte.
#[repr(align(4))]
pub struct ShortText([u8; Self::SIZE]);

impl ShortText {
    pub(super) const SIZE: usize = 8;

    /// Joins `parts` at compile time.
    pub const fn concat(mut parts: &[&str]) -> Self {
        let (mut bytes, mut length) = ([0; Self::SIZE], 0_u8);
        while let [part, later_parts @ ..] = parts {
            let mut rest = part.as_bytes();
            while let [byte, later_bytes @ ..] = rest {
                bytes[length as usize] = *byte;
                (length, rest) = (length + 1, later_bytes);
            }
            parts = later_parts;
        }
        assert!((length as usize) < Self::SIZE, "the text is too long");
        bytes[Self::SIZE - 1] = length;
        Self(bytes)
    }

    /// Returns the text together with its padding and its length, as one integer.
    #[inline]
    pub(super) fn padded(&self) -> u64 {
        u64::from_ne_bytes(self.0)
    }

    /// Returns the text without its padding.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        let length = usize::from(self.0[Self::SIZE - 1]);
        // SAFETY: `concat` is the only constructor, and it stores a `length` below `SIZE`.
        unsafe { self.0.get_unchecked(..length) }
    }
}
