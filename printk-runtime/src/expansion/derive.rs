//! What the derive's expansion names.

pub use core::fmt::Debug;
pub use core::marker::{Copy, Sized};
pub use core::result::Result;

pub use super::typecheck::check::Referent;
pub use super::typecheck::derive_hint::HoldsDerived;
use crate::engine::field::Field;
pub use crate::engine::output::Output;
use crate::engine::output::with_sink;
use crate::engine::script::Cursor;
use crate::io::sink::Sink;
pub use crate::value::argument::integer::{Character, Integer};
pub use crate::value::argument::pointer::Pointer;
use crate::value::inspect::{ByPrint, Debugged};
use crate::value::print::Print;
pub use crate::value::print::{Number, TextParameter};

/// The `Via` of a reference to a [`Print`] type.
pub type ByReference = (ByPrint,);

/// The check of a field with `#[print(Debug)]`.
#[diagnostic::on_unimplemented(
    message = "`#[print(Debug)]` cannot print `{Self}`, which doesn't implement `Debug`",
    note = "to leave the field out, write `#[print(skip)]`"
)]
pub trait ByDebug<'a> {
    /// What prints it.
    type Field: Field;

    /// Converts the field.
    fn take(&'a self) -> Self::Field;
}

#[diagnostic::do_not_recommend]
impl<'a, T: Debug + ?Sized + 'a> ByDebug<'a> for T {
    type Field = Debugged<'a, T>;

    #[inline]
    fn take(&'a self) -> Self::Field {
        Debugged::new(self)
    }
}

/// Runs the script of one struct or variant.
#[inline(always)]
#[allow(
    clippy::inline_always,
    reason = "left out of line, it would put its fields in memory"
)]
pub fn run(out: &mut impl Output, script: Cursor, text_length: usize, fields: impl Field) -> usize {
    fields.emit(script, out).1.wrapping_add(text_length)
}

/// The derived [`Print::print`].
///
/// # Errors
///
/// The sink's first error.
#[inline]
pub fn print<S: Sink>(value: &(impl Print + ?Sized), sink: &mut S) -> Result<usize, S::Error> {
    with_sink(sink, |out| value.__print_to(out))
}
