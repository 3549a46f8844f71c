use crate::Spec;

/// One parsed `%` directive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Directive {
    /// What it prints.
    pub conversion: Conversion,
    /// Its length modifier.
    pub length: Length,
    /// Its layout.
    pub spec: Spec,
    /// Its precision, unclamped: the most bytes that `%s` prints.
    pub limit: Option<u32>,
}

/// What a directive prints. The radix of a number is in its [`Spec`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conversion {
    /// `d`, `i` and `y`: an integer's true value.
    Signed,
    /// `u`, `o`, `x`, `X` and `b`: an integer's bits.
    Unsigned,
    /// `c`
    Character,
    /// `s`
    String,
    /// `p`
    Pointer,
    /// `D`
    Dump,
    /// `%`
    Percent,
}

/// A length modifier, named for its C type. Of several in one directive, the greatest wins.
///
/// The shim of `printk-c` knows them by their numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Length {
    /// None.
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
    /// The modifier once `next` has been read too.
    #[inline]
    pub(crate) fn then(self, next: Self) -> Self {
        match (self, next) {
            (Self::Short, Self::Short) => Self::Char,
            (Self::Long, Self::Long) => Self::LongLong,
            _ => self.max(next),
        }
    }
}
