//! The errors that a directive can have.

use core::fmt;

/// The reason why a directive cannot be printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// A floating-point conversion, such as `%f`.
    FloatingPoint,
    /// A conversion that does not exist, such as `%q`, `%n` or `%1$d`.
    UnknownConversion,
    /// The format ends inside the directive.
    Unfinished,
    /// A width or precision that is written as digits is over 4095. The precision of `%s` is
    /// exempt.
    TooLarge,
    /// No argument is left for the directive.
    MissingArgument,
    /// The directive cannot print this kind of argument, such as a string under `%d`.
    WrongArgument,
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::FloatingPoint => "floating point is not supported",
            Self::UnknownConversion => "unknown conversion",
            Self::Unfinished => "the format ends before the conversion",
            Self::TooLarge => "the width or precision is over 4095",
            Self::MissingArgument => "too few arguments",
            Self::WrongArgument => "the argument is of the wrong kind",
        })
    }
}
