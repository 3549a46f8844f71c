//! The check of a value under `%v`, or of a field with no format, in the two steps that `check` has.

use core::marker::PhantomData;

use super::blame::{Blamed, Suspect};
use super::check::{AnyFloat, Float};
pub use super::check::{NotFloat, Referent};
use crate::inspect::{FloatFree, Inspect, Inspected};
use crate::print::Fixed;

/// A value that is printable, unless `Via` shows a float in it.
pub struct TakenValue<F, Via>(F, PhantomData<Via>);

#[diagnostic::do_not_recommend]
impl<F, Via: FloatFree> NotFloat for TakenValue<F, Via> {
    type Value = F;

    #[inline]
    fn accept(self) -> F {
        self.0
    }
}

/// A [`Fixed`] with a float in it.
pub trait FixedFloat {}

impl<T: AnyFloat> FixedFloat for Fixed<T> {}

/// Declares a trait of the values that can be printed, with its wording.
macro_rules! any_value {
    ($Trait:ident, $message:tt, $way_out:tt) => {
        /// The values that can be printed. `Rank` is as in `blame`.
        #[diagnostic::on_unimplemented(
            message = $message,
            label = "cannot be printed",
            note = "a value may be an integer, `bool`, `char`, text, a pointer, an atomic or a `Print` type, \
                    or a reference, array, slice, tuple, range, `Cell`, `Option` or `Result` of them",
            note = "for a type of your own, derive or implement `Print`",
            note = $way_out
        )]
        pub trait $Trait<'a, Via, Rank> {
            /// A [`TakenValue`], [`Float`] or `Blamed`.
            type Outcome;

            /// Converts the value.
            fn take(&'a self, rank: Rank) -> Self::Outcome;
        }

        #[diagnostic::do_not_recommend]
        impl<'a, T: Inspect<Via> + ?Sized + 'a, Via> $Trait<'a, (Via,), i32> for T {
            type Outcome = TakenValue<Inspected<'a, T, Via>, Via>;

            #[inline]
            fn take(&'a self, _rank: i32) -> Self::Outcome {
                TakenValue(Inspected::new(self), PhantomData)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: FixedFloat> $Trait<'_, (), i32> for T {
            type Outcome = Float;

            fn take(&self, _rank: i32) -> Float {
                Float
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: Suspect<Via>, Via> $Trait<'_, (Via,), u8> for T {
            type Outcome = Blamed<T::Derived, ()>;

            fn take(&self, _rank: u8) -> Self::Outcome {
                Blamed::NEW
            }
        }
    };
}

any_value!(
    ForV,
    "`%v` cannot print `{Self}`",
    "for another crate's type, use `AsDebug(value)` or `result.map_err(AsDebug)`, which link `core::fmt`"
);

any_value!(
    ForField,
    "`#[derive(Print)]` cannot print `{Self}`",
    "for another crate's type, put `#[print(Debug)]` on the field, which links `core::fmt`, or `#[print(skip)]`"
);
