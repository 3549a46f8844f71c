//! [`FormatError`], which says what is wrong with a format that is known only at run time.

use core::error::Error;
use core::fmt;

use printk_format::Fault as FormatErrorKind;

/// Describes the first bad directive that [`check_format`](crate::check_format) found in a format.
///
/// ```
/// use printk_runtime::{Arg, FormatErrorKind, check_format};
///
/// let error = check_format("%u of %u", &[Arg::from(3)]).unwrap_err();
/// assert_eq!(error.kind(), FormatErrorKind::MissingArgument);
/// assert_eq!(error.offset(), 6);
/// assert_eq!(error.to_string(), "directive at byte 6: too few arguments");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FormatError {
    pub(super) kind: FormatErrorKind,
    pub(super) offset: usize,
}

impl FormatError {
    /// Returns what is wrong with the directive.
    pub const fn kind(&self) -> FormatErrorKind {
        self.kind
    }

    /// Returns the byte offset of the directive's `%` in the format.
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
