//! What the assertions call.

use core::convert::Infallible;
pub use core::result::Result::{Err, Ok};

use super::failure::{Report, report_and_panic};
pub use super::typecheck::check::Referent;
use crate::engine::field::Field;
use crate::engine::output::{ConsoleOutput, Output};
use crate::engine::script::line::Line;
use crate::logging::prefix::put_line_prefix;

/// What `pr_unwrap!` takes.
pub trait Wrapper {
    /// What it gives.
    type Value;
    /// What is printed if there is no value.
    type Error;

    /// One or the other.
    #[allow(clippy::missing_errors_doc, reason = "it only passes one on")]
    fn split(self) -> Result<Self::Value, Self::Error>;
}

impl<T> Wrapper for Option<T> {
    type Value = T;
    /// Prints as `None`, and asks nothing of `T`.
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

/// The way to [`Wrapper`]. Asked for that directly, the compiler advises another `&` for a reference.
#[diagnostic::on_unimplemented(
    message = "`pr_unwrap!` takes an `Option` or a `Result`, not `{Self}`",
    note = "for a reference to one, pass `value.as_ref()` or `value.as_mut()`"
)]
pub trait Unwrap<Parts> {
    /// [`Wrapper::split`].
    fn split(self) -> Parts;
}

impl<W: Wrapper> Unwrap<Result<W::Value, W::Error>> for W {
    #[inline]
    fn split(self) -> Result<W::Value, W::Error> {
        Wrapper::split(self)
    }
}

/// Prints the line that says what failed, and panics.
///
/// This function is compiled once for each list of value types, so it does no more than erase those
/// types.
///
/// # Panics
///
/// Always, at its caller's location.
#[cold]
#[inline(never)]
#[track_caller]
pub fn fail(line: Line, fields: impl Field) -> ! {
    report_and_panic(&Failure(line, fields))
}

/// The line of a failed assertion, and the values that the line shows.
struct Failure<F>(Line, F);

impl<F: Field> Report for Failure<F> {
    fn print(&self, out: &mut ConsoleOutput<'_>) {
        let text = put_line_prefix::<ConsoleOutput<'_>>(self.0, out.handle());
        self.1.emit(text, out);
    }
}
