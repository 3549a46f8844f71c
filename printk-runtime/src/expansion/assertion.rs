//! The functions and traits that `pr_assert!`, `pr_unwrap!` and the other assertions expand to.

use core::convert::Infallible;
pub use core::result::Result::{Err, Ok};

use super::failure::report_and_panic;
pub use super::typecheck::check::Referent;
use crate::engine::field::Field;
use crate::engine::script::line::Line;

/// A type that `pr_unwrap!` accepts: `Option` or `Result`.
pub trait Wrapper {
    /// The type that `pr_unwrap!` returns.
    type Value;
    /// The type that `pr_unwrap!` prints if there is no value.
    type Error;

    /// Returns `Ok` with the value, or `Err` with the error to print.
    #[allow(
        clippy::missing_errors_doc,
        reason = "the error is the one that `self` already holds"
    )]
    fn split(self) -> Result<Self::Value, Self::Error>;
}

impl<T> Wrapper for Option<T> {
    type Value = T;
    /// This type prints as `None`. Unlike `Option<T>`, it does not require `T` to be printable.
    type Error = Option<Infallible>;

    #[inline]
    fn split(self) -> Result<T, Option<Infallible>> {
        self.ok_or(None)
    }
}

impl<T, E> Wrapper for Result<T, E> {
    type Value = T;
    type Error = E;

    #[inline]
    fn split(self) -> Self {
        self
    }
}

/// The trait through which `pr_unwrap!` calls [`Wrapper::split`].
///
/// If the macro required `Wrapper` directly and were given a reference, the compiler would suggest
/// adding another `&`, which does not help. Going through this trait avoids that suggestion.
#[diagnostic::on_unimplemented(
    message = "`pr_unwrap!` takes an `Option` or a `Result`, not `{Self}`",
    note = "for a reference to an `Option` or a `Result`, pass `value.as_ref()` or `value.as_mut()`"
)]
pub trait Unwrap<Parts> {
    /// Calls [`Wrapper::split`].
    fn split(self) -> Parts;
}

impl<W: Wrapper> Unwrap<Result<W::Value, W::Error>> for W {
    #[inline]
    fn split(self) -> Result<W::Value, W::Error> {
        Wrapper::split(self)
    }
}

/// Prints the line that says which assertion failed, and then panics.
///
/// The expansion of every assertion calls this function. The script of `line` has no mark for a
/// level, because the level is always `ERROR`.
///
/// # Panics
///
/// Always panics, and reports the caller's location.
#[cold]
#[inline(never)]
#[track_caller]
pub fn fail(line: Line, fields: impl Field) -> ! {
    report_and_panic(line, &fields)
}
