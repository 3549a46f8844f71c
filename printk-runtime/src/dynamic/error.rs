//! Why a format would be echoed.

use core::error::Error;
use core::fmt;

use printk_format::Fault as FormatErrorKind;

/// The first bad directive in a format, as [`check_format`](crate::check_format) found it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FormatError {
    pub(super) kind: FormatErrorKind,
    pub(super) offset: usize,
}

impl FormatError {
    /// What is wrong with the directive.
    pub const fn kind(&self) -> FormatErrorKind {
        self.kind
    }

    /// The byte offset of the directive's `%` in the format.
    pub const fn offset(&self) -> usize {
        self.offset
    }
}

impl fmt::Display for FormatError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "directive at byte {}: {}",
            self.offset, self.kind
        )
    }
}

impl Error for FormatError {}
