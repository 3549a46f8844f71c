//! The result of parsing one `%` directive.

use crate::Spec;

/// One parsed `%` directive, such as `%-8lx`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Directive {
    /// The kind of value that the directive prints.
    pub conversion: Conversion,
    /// The length modifier, such as the `l` in `%lx`.
    pub length: Length,
    /// The flags, radix, width and precision.
    pub spec: Spec,
    /// The most bytes that `%s` may print, or `None` if the directive has no precision.
    ///
    /// This is the same number as the precision in `spec`, except that it is not clamped to
    /// [`MAX_FIELD`](crate::MAX_FIELD).
    pub limit: Option<u32>,
}

/// The kind of value that a directive prints. The radix of a number is in the directive's [`Spec`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conversion {
    /// `d`, `i` and `y`: an integer, with a minus sign if it is negative.
    Signed,
    /// `u`, `o`, `x`, `X` and `b`: an integer's bits, read as an unsigned number.
    Unsigned,
    /// `c`: one character.
    Character,
    /// `s`: a string.
    String,
    /// `p`: an address.
    Pointer,
    /// `D`: a hex dump of bytes, with a separator between them.
    Dump,
    /// `%`: a percent sign, which takes no argument.
    Percent,
}

/// A length modifier, named after the C type that it selects.
///
/// The order of the variants matters in two places. If a directive has several modifiers, the
/// latest variant wins. And `shim.c` in `printk-c` identifies each variant by its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Length {
    /// No modifier.
    Int,
    /// `hh`
    Char,
    /// `h`
    Short,
    /// `z`
    Size,
    /// `l`
    Long,
    /// `t`
    PtrDiff,
    /// `ll`
    LongLong,
    /// `j`
    Max,
}

impl Length {
    /// Combines this modifier with the `next` letter: `h` twice is `hh`, and `l` twice is `ll`.
    #[inline]
    pub(crate) fn then(self, next: Self) -> Self {
        match (self, next) {
            (Self::Short, Self::Short) => Self::Char,
            (Self::Long, Self::Long) => Self::LongLong,
            _ => self.max(next),
        }
    }
}
