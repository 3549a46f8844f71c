//! How a value under `%v`, in an assertion or in a derived type's field gets its way to be printed.
//!
//! The first of these that applies is taken:
//!
//! 1. Its own way, which is `Inspect`. Or else it has a float in sight, and is refused for that.
//! 2. With `debug-fallback`, its `Debug`. Without, it is refused for the part that `blame` finds.
//!
//! The compiler has no order among impls, so each has a `Rank`, for which the expansion passes the
//! literals `(0, 0)`. If one impl applies, the first gets that one's type. If several do, it stays
//! open until the rest of the function is inferred, and then becomes `i32`: the first rule's. The
//! second literal orders the ways of `fallback` likewise.

use core::marker::PhantomData;

use super::check::{Float, Taken};
pub use super::check::{NotFloat, Referent};
#[cfg(not(feature = "debug-fallback"))]
use super::derive_hint::{Blamed, Suspect};
pub use super::early_rank;
#[cfg(feature = "debug-fallback")]
use super::fallback::Fallback;
use super::float::HasFloat;
use crate::value::inspect::{Inspect, Inspected};

/// The `Via` of a value with a float in it.
pub struct ToFloat<Path>(PhantomData<Path>);

/// Declares a trait of the values that can be printed, with its message, and its advice without the
/// feature and with it.
macro_rules! any_value {
    ($Trait:ident, $message:tt, without = $without:tt, with = $with:tt) => {
        /// The values that can be printed.
        #[cfg_attr(
            not(feature = "debug-fallback"),
            diagnostic::on_unimplemented(
                message = $message,
                label = "cannot be printed",
                note = $without,
                note = "for a type of your own, derive or implement `Print`",
                note = "a value may be an integer, `bool`, `char`, text, a pointer, an atomic or a `Print` type, \
                        or a reference, array, slice, tuple, range, `Cell`, `Option` or `Result` of them"
            )
        )]
        #[cfg_attr(
            feature = "debug-fallback",
            diagnostic::on_unimplemented(
                message = $message,
                label = "cannot be printed",
                note = "derive or implement `Print` or `Debug`; in generic code, bound the type by `AnyValue` or `Debug`",
                note = "a generic type with `#[derive(Print)]` takes another crate's type as its parameter \
                        if it has `#[print(bound(E: Debug))]`",
                note = $with
            )
        )]
        pub trait $Trait<'a, Via, Rank> {
            /// What [`NotFloat`] judges.
            type Outcome;

            /// Converts the value.
            fn take(&'a self, rank: Rank) -> Self::Outcome;
        }

        #[diagnostic::do_not_recommend]
        impl<'a, T: Inspect<Via> + ?Sized + 'a, Via, Next> $Trait<'a, (Via,), (i32, Next)> for T {
            type Outcome = Taken<Inspected<'a, T, Via>>;

            #[inline]
            fn take(&'a self, _rank: (i32, Next)) -> Self::Outcome {
                Taken(Inspected::new(self))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: HasFloat<Path> + ?Sized, Path, Next> $Trait<'_, ToFloat<Path>, (i32, Next)> for T {
            type Outcome = Float;

            fn take(&self, _rank: (i32, Next)) -> Float {
                Float
            }
        }

        #[cfg(feature = "debug-fallback")]
        #[diagnostic::do_not_recommend]
        impl<'a, T: Fallback<'a, Via, Next> + ?Sized, Via, Next> $Trait<'a, (Via,), (u8, Next)> for T {
            type Outcome = Taken<T::Field>;

            #[inline]
            fn take(&'a self, _rank: (u8, Next)) -> Self::Outcome {
                Taken(self.fall_back())
            }
        }

        #[cfg(not(feature = "debug-fallback"))]
        #[diagnostic::do_not_recommend]
        impl<T: Suspect<Via>, Via, Next> $Trait<'_, (Via,), (u8, Next)> for T {
            type Outcome = Blamed<T::Derived, ()>;

            fn take(&self, _rank: (u8, Next)) -> Self::Outcome {
                Blamed::NEW
            }
        }
    };
}

any_value!(
    ForV,
    "`%v` cannot print `{Self}`",
    without = "for another crate's type, turn on the feature `debug-fallback` of `printk-runtime`, or use \
               `AsDebug(value)` or `result.map_err(AsDebug)`; each links `core::fmt`",
    with = "if it has `Debug`, its type was known too late: give a number in it a suffix, as in `5_u32`, \
            write the type out, or use `AsDebug(value)` or `result.map_err(AsDebug)`"
);

any_value!(
    ForField,
    "`#[derive(Print)]` cannot print `{Self}`",
    without = "for another crate's type, turn on the feature `debug-fallback` of `printk-runtime`, or put \
               `#[print(Debug)]` on the field; each links `core::fmt`, which `#[print(skip)]` does not",
    with = "to leave the field out, write `#[print(skip)]`"
);
