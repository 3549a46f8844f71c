//! Handles a `Rounded` or a `Fixed` that has no `Inspect` impl.
//!
//! Only one such value can be printed: a [`Rounded`] of a smart pointer to a float, such as a
//! `Box<f32>`. It cannot have an `Inspect` impl, because an impl for every pointer to a float would
//! also apply to `Rounded<&f32>`, which has one already. Any other such value wraps the wrong type.

use crate::value::argument::via::{Direct, Through};
use crate::value::inspect::{Decimals, Inspect, Inspected, Single, inspected};
use crate::value::print::Rounded;

/// A [`Rounded`] of a pointer to a float.
#[diagnostic::on_unimplemented(
    message = "cannot print `{Self}`, because `Rounded` takes only floats and `Fixed` takes one \
               integer",
    label = "a `Rounded` or a `Fixed` here wraps something else",
    note = "wrap the number inside your type, as in `Rounded(position.x, 2)` or \
            `Fixed(millivolts[0], 3)`, or derive `Print` with `#[print(decimals = 2)]`",
    note = "`Rounded` takes an `f32` or an `f64`, or an `Option`, array, slice or tuple of floats"
)]
pub trait RoundedPointer<'a, Via> {
    /// The field that prints the float.
    type Field;

    /// Converts the value.
    fn field(&'a self) -> Self::Field;
}

/// Implements [`RoundedPointer`] for one pointer, and for a chain of pointers. With a single generic
/// impl, the compiler would commit to that impl even for a wrong type, and report a second error.
macro_rules! pointers {
    ($([$($Inner:ident)?] $Via:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'a, T: Inspect<$Via, Decimals> + 'a, $($Inner)?> RoundedPointer<'a, $Via> for Rounded<T> {
            type Field = Inspected<'a, T, $Via, Decimals>;

            #[inline]
            fn field(&'a self) -> Self::Field {
                inspected(&self.0, Decimals(self.1))
            }
        }
    )*};
}

pointers!([] (Single, Through<Direct>), [V] (Single, Through<Through<V>>));
