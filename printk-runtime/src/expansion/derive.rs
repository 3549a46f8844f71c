//! The items that the expansion of `#[derive(Print)]` refers to.

pub use core::fmt::Debug;
pub use core::marker::{Copy, Sized};
pub use core::result::Result;

pub use super::typecheck::check::Referent;
use crate::engine::field::Field;
pub use crate::engine::output::Output;
use crate::engine::output::with_sink;
use crate::engine::script::Cursor;
use crate::io::sink::Sink;
pub use crate::value::argument::integer::{Character, Integer};
pub use crate::value::argument::pointer::Pointer;
use crate::value::argument::via::Direct;
use crate::value::inspect::{ByPrint, Debugged, Inspected, Parts, Single, inspected};
pub use crate::value::inspect::{Decimals, Inspect};
use crate::value::print::Print;
pub use crate::value::print::{Number, TextParameter};

/// The `Via` in the `AnyValue` impl for a reference to a [`Print`] type.
pub type ByReference = (ByPrint,);

/// The `Via` in the bound on a type parameter that must be `f32` or `f64`.
pub type Float = (Single, Direct);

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

/// Checks the type of a field that `#[print(decimals = N)]` applies to.
///
/// `Rank` is `()` for the attribute on a field, which always rounds. For the attribute on a type, it
/// is a [rank](super::typecheck::value) that prefers to print the field without rounding, so that a
/// `Volts<f32>` keeps the text of its `Print` impl.
#[diagnostic::on_unimplemented(
    message = "`#[print(decimals = N)]` needs a float, not `{Self}`",
    label = "not a float",
    note = "the field may be an `f32` or an `f64`, or a reference, `Option`, array, slice or tuple \
            of floats, or a type that dereferences to one of those",
    note = "for a scaled integer, make the field a `Fixed`; for a float next to other values, as \
            in a `Result`, store the float as a `Rounded`",
    note = "if the field's type implements `Print`, the field needs no `decimals`"
)]
pub trait ByDecimals<'a, Via, Rank> {
    /// The type that prints the value.
    type Field: Field;

    /// Converts the value.
    fn take(&'a self, decimals: u8, rank: Rank) -> Self::Field;
}

macro_rules! by_decimals {
    ($($Rank:ty, Inspect<$Via:ty, $Rounding:ty> = |$decimals:pat_param| $rounding:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'a, T: Inspect<$Via, $Rounding> + ?Sized + 'a, V> ByDecimals<'a, $Via, $Rank> for T {
            type Field = Inspected<'a, T, $Via, $Rounding>;

            #[inline]
            fn take(&'a self, $decimals: u8, _rank: $Rank) -> Self::Field {
                inspected(self, $rounding)
            }
        }
    )*};
}

// The first two impls could be one. But the compiler would commit to a single impl even for a wrong
// type, and would then repeat the error wherever the result is used.
by_decimals! {
    (), Inspect<(Single, V), Decimals> = |decimals| Decimals(decimals);
    (), Inspect<(Parts, V), Decimals> = |decimals| Decimals(decimals);
    i32, Inspect<V, ()> = |_| ();
    u8, Inspect<V, Decimals<true>> = |decimals| Decimals(decimals);
}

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
