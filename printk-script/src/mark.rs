/// What stands in a script where a value goes. For a plain number it also holds the padding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark(pub u8);

/// The first mark of the second style.
const SECOND_STYLE: u8 = 16;

impl Mark {
    /// No padding, and the first style.
    pub const PLAIN: Self = Self(0);

    /// Zeros up to two digits: a byte in hex.
    pub const TWO_DIGITS: Self = Self(1);

    /// The mark for a width and a style, if there is one.
    pub fn new(width: usize, is_second_style: bool) -> Option<Self> {
        (0..crate::code::END)
            .map(Self)
            .find(|mark| (mark.width(), mark.style()) == (width.max(1), is_second_style.into()))
    }

    /// The mark for hex after `0x`, if there is one. It counts pairs, to reach the 18 bytes of 64 bits.
    pub fn prefixed(width: usize, is_upper: bool) -> Option<Self> {
        Self::new(width / 2 + 1, is_upper).filter(|_| width % 2 == 0 && width <= 18)
    }

    /// The width that [`prefixed`](Self::prefixed) was given.
    #[inline]
    pub const fn prefixed_width(self) -> usize {
        (self.0 % SECOND_STYLE) as usize * 2
    }

    /// The least number of bytes in the field, which is not 0.
    #[inline]
    pub const fn width(self) -> usize {
        (self.0 % SECOND_STYLE) as usize + 1
    }

    /// 1 for hex in capitals, or a decimal padded with spaces. Otherwise 0, and the padding is zeros.
    #[inline]
    pub const fn style(self) -> usize {
        (self.0 / SECOND_STYLE % 2) as usize
    }
}
