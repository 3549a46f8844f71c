//! The items that the expansion of `#[derive(Print)]` refers to.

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
pub use crate::value::argument::via::Direct;
use crate::value::argument::via::Through;
pub use crate::value::inspect::RoundEach;
use crate::value::inspect::{ByPrint, Debugged, WithDecimals};
use crate::value::print::Print;
pub use crate::value::print::{Number, TextParameter};

/// The `Via` in the `AnyValue` impl for a reference to a [`Print`] type.
pub type ByReference = (ByPrint,);

/// Checks the type of a field that has `#[print(Debug)]`.
#[diagnostic::on_unimplemented(
    message = "`#[print(Debug)]` cannot print `{Self}`, which doesn't implement `Debug`",
    note = "to leave the field out, write `#[print(skip)]`"
)]
pub trait ByDebug<'a> {
    /// The type that prints the value.
    type Field: Field;

    /// Converts the value.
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

/// Checks the type of a field that has `#[print(decimals = N)]`.
#[diagnostic::on_unimplemented(
    message = "`#[print(decimals = N)]` needs a float, not `{Self}`",
    label = "not a float",
    note = "the field may be an `f32` or an `f64`, or a reference, `Option`, array, slice or tuple \
            of floats, or a type that dereferences to one of those",
    note = "for a scaled integer, make the field a `Fixed`; for a float next to other values, as \
            in a `Result`, store the float as a `Rounded`",
    note = "if the field's type implements `Print`, put `#[print(\"%v\")]` on the field, so that a \
            `decimals` on the struct or enum does not apply to the field"
)]
pub trait ByDecimals<'a, Via> {
    /// The type that prints the value.
    type Field: Field;

    /// Converts the value.
    fn take(&'a self, decimals: u8) -> Self::Field;
}

/// Implements [`ByDecimals`] for each form of `Via` separately.
///
/// The compiler would commit to a single generic impl even for a wrong type, and would then repeat
/// the error wherever the result is used. With several impls that all fail, it reports one error.
macro_rules! by_decimals {
    ($([$($Inner:ident)?] $Via:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'a, T: RoundEach<$Via> + ?Sized + 'a, $($Inner)?> ByDecimals<'a, $Via> for T {
            type Field = WithDecimals<'a, T, $Via>;

            #[inline]
            fn take(&'a self, decimals: u8) -> Self::Field {
                WithDecimals::new(self, decimals)
            }
        }
    )*};
}

by_decimals!([] Direct, [V] (V,), [V] Through<V>);

/// Runs the script of one struct or variant, and returns the number of bytes printed.
#[inline(always)]
#[allow(
    clippy::inline_always,
    reason = "a real call would have to store all the fields on the stack first"
)]
pub fn run(out: &mut impl Output, script: Cursor, text_length: usize, fields: impl Field) -> usize {
    fields.emit(script, out).1.wrapping_add(text_length)
}

/// The body of a derived [`Print::print`].
///
/// # Errors
///
/// Returns the first error that the sink reports.
#[inline]
pub fn print<S: Sink>(value: &(impl Print + ?Sized), sink: &mut S) -> Result<usize, S::Error> {
    with_sink(sink, |out| value.__print_to(out))
}
