//! What the derive's expansion names.

use core::marker::PhantomData;
pub use core::marker::{Copy, Sized};
pub use core::result::Result;

use super::check::{AnyFloat, Float};
pub use super::check::{NotFloat, Referent};
pub use crate::argument::integer::{Character, Integer};
use crate::field::Field;
pub use crate::inspect::Parameter;
use crate::inspect::{ByPrint, FloatFree, Inspect, Inspected};
pub use crate::output::Output;
use crate::output::with_sink;
use crate::print::{Fixed, Print};
use crate::script::Cursor;
use crate::sink::Sink;

/// The `Via` of a reference to a [`Print`] type.
pub type ByReference = (ByPrint,);

/// The check of a field with no format, in the two steps that an argument's has.
#[diagnostic::on_unimplemented(
    message = "`#[derive(Print)]` cannot print `{Self}`",
    label = "cannot be printed",
    note = "a field may be an integer, `bool`, `char`, text, a pointer or a `Print` type, \
            or a reference, array, slice, tuple, `Option` or `Result` of them",
    note = "for a type of your own, derive or implement `Print`"
)]
pub trait ForField<'a, Via> {
    /// A [`TakenField`], or [`Float`].
    type Outcome;

    /// Converts the field.
    fn take(&'a self) -> Self::Outcome;
}

/// A field that is printable, unless `Via` shows a float in it.
pub struct TakenField<F, Via>(F, PhantomData<Via>);

#[diagnostic::do_not_recommend]
impl<'a, T: Inspect<Via> + ?Sized + 'a, Via> ForField<'a, (Via,)> for T {
    type Outcome = TakenField<Inspected<'a, T, Via>, Via>;

    #[inline]
    fn take(&'a self) -> Self::Outcome {
        TakenField(Inspected::new(self), PhantomData)
    }
}

/// A [`Fixed`] with a float in it.
pub trait FixedFloat {}

impl<T: AnyFloat> FixedFloat for Fixed<T> {}

/// With two impls to choose from, the compiler picks neither for a bad field, and reports it once.
#[diagnostic::do_not_recommend]
impl<T: FixedFloat> ForField<'_, ()> for T {
    type Outcome = Float;

    fn take(&self) -> Float {
        Float
    }
}

#[diagnostic::do_not_recommend]
impl<F, Via: FloatFree> NotFloat for TakenField<F, Via> {
    type Value = F;

    #[inline]
    fn accept(self) -> F {
        self.0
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
