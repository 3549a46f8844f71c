//! The byte that stands for a value in a script.

/// The byte in a script that shows where a value goes.
///
/// For the most common number formats, such as `%5d` and `%08x`, the mark also holds the padding,
/// so the call needs no separate argument for it. The low four bits are the width minus one, and
/// the next bit selects one of two [styles](Self::style).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark(pub u8);

/// The bit that selects the second style.
const SECOND_STYLE: u8 = 16;

impl Mark {
    /// The mark of a value with no padding, in the first style.
    pub const PLAIN: Self = Self(0);

    /// The mark that pads with zeros to two digits, as `%02x` does.
    pub const TWO_DIGITS: Self = Self(1);

    /// Returns the mark for `width` in the given style, or `None` if the width is too large.
    ///
    /// A mark must be below [`END`](crate::code::END), so the width can be at most 16 in the first
    /// style and 10 in the second.
    pub fn new(width: usize, is_second_style: bool) -> Option<Self> {
        (0..crate::code::END)
            .map(Self)
            .find(|mark| (mark.width(), mark.style()) == (width.max(1), is_second_style.into()))
    }

    /// Returns the mark for hex with a `0x` prefix, or `None` if `width` is odd or over 18.
    ///
    /// A 64-bit number with its prefix is 18 bytes wide, which an ordinary mark cannot express. So
    /// this kind of mark stores half of the width.
    pub fn prefixed(width: usize, is_upper: bool) -> Option<Self> {
        Self::new(width / 2 + 1, is_upper).filter(|_| width % 2 == 0 && width <= 18)
    }

    /// Returns the width that was passed to [`prefixed`](Self::prefixed).
    #[inline]
    pub const fn prefixed_width(self) -> usize {
        (self.0 % SECOND_STYLE) as usize * 2
    }

    /// Returns the minimum number of bytes to print, which is at least 1.
    #[inline]
    pub const fn width(self) -> usize {
        (self.0 % SECOND_STYLE) as usize + 1
    }

    /// Returns 0 for the first style and 1 for the second.
    ///
    /// In the first style, hex digits are lower case and a decimal is padded with zeros. In the
    /// second style, hex digits are upper case and a decimal is padded with spaces. Hex is always
    /// padded with zeros.
    #[inline]
    pub const fn style(self) -> usize {
        (self.0 / SECOND_STYLE % 2) as usize
    }
}
