//! Chooses the impl that prints a value under `%v`, in an assertion, or in a derived type's field.
//!
//! The first rule that applies is used:
//!
//! 1. Use the type's `Inspect` impl. A type that visibly contains a float is a compile error.
//! 2. With the feature `debug-fallback`, use the type's `Debug` impl. Without the feature, report
//!    an error. In both cases, the module `wrapper` refuses a `Rounded` that holds anything but
//!    floats, and a `Fixed` that holds anything but one integer.
//!
//! # Ranks
//!
//! Stable Rust cannot prefer one impl to another. The workaround is a type parameter, `Rank`, which
//! is `i32` in the preferred impl and `u8` in the other. The expansion passes an unsuffixed `0` as
//! the value of that type.
//!
//! If only one impl applies, the compiler infers the type of the `0` from that impl. If both apply,
//! the type stays unknown until the rest of the function has been inferred. It then defaults to
//! `i32`, as every unsuffixed integer does, and that selects the preferred impl. Because the choice
//! can wait, it also works for a value whose type is inferred from later code.
//!
//! Here the expansion passes `(0, 0)`. The first `0` chooses between the two rules above, and the
//! second chooses between the impls in the module `fallback`. Where waiting is not necessary,
//! [`early_rank`] makes the same choice at once.

use core::marker::PhantomData;

use super::check::{Accepted, FloatArgument};
pub use super::check::{NotFloat, Referent};
pub use super::early_rank;
#[cfg(feature = "debug-fallback")]
use super::fallback::Fallback;
use super::float::HasFloat;
#[cfg(not(feature = "debug-fallback"))]
use super::wrapper::RoundedPointer;
use crate::value::inspect::{Inspect, Inspected, inspected};

/// The `Via` of the impl for a value that contains a float.
pub struct ToFloat<Path>(PhantomData<Path>);

/// Declares a trait for the values that can be printed. Each `$without` is advice for a build
/// without `debug-fallback`, and `$with` is advice for a build with that feature.
macro_rules! any_value {
    ($Trait:ident, $message:tt, $(without = $without:tt,)* with = $with:tt) => {
        /// The first step of the [`check`](super::check) for a value of any printable type.
        #[cfg_attr(
            not(feature = "debug-fallback"),
            diagnostic::on_unimplemented(
                message = $message,
                label = "cannot be printed",
                note = "for a type of your own, derive or implement `Print`; if the type already \
                        derives `Print`, one of its type parameters cannot be printed",
                $(note = $without,)*
                note = "`Rounded` takes only floats and `Fixed` takes one integer, so wrap the \
                        number inside your type, as in `Rounded(position.x, 2)`",
                note = "a value may be an integer, `bool`, `char`, text, a pointer, an atomic or a \
                        `Print` type, or a reference, array, slice, tuple, range, `Cell`, `Option` \
                        or `Result` of those"
            )
        )]
        #[cfg_attr(
            feature = "debug-fallback",
            diagnostic::on_unimplemented(
                message = $message,
                label = "cannot be printed",
                note = "add `#[derive(Debug)]` to each of your own types in `{Self}`, even if it \
                        already derives `Print`: another crate's type is printed by its `Debug` \
                        impl, which needs `Debug` for everything inside it",
                note = "outside another crate's type, deriving or implementing `Print` is enough",
                note = "in generic code, bound the type by `AnyValue` or `Debug`; on a generic type \
                        that derives `Print`, write `#[print(bound(E: Debug))]`",
                note = $with
            )
        )]
        pub trait $Trait<'a, Via, Rank> {
            /// The input of the second step, [`NotFloat`].
            type Outcome;

            /// Converts the value.
            fn take(&'a self, rank: Rank) -> Self::Outcome;
        }

        #[diagnostic::do_not_recommend]
        impl<'a, T: Inspect<Via> + ?Sized + 'a, Via, Next> $Trait<'a, (Via,), (i32, Next)> for T {
            type Outcome = Accepted<Inspected<'a, T, Via>>;

            #[inline]
            fn take(&'a self, _rank: (i32, Next)) -> Self::Outcome {
                Accepted(inspected(self, ()))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: HasFloat<Path> + ?Sized, Path, Next> $Trait<'_, ToFloat<Path>, (i32, Next)> for T {
            type Outcome = FloatArgument;

            fn take(&self, _rank: (i32, Next)) -> FloatArgument {
                FloatArgument
            }
        }

        #[cfg(feature = "debug-fallback")]
        #[diagnostic::do_not_recommend]
        impl<'a, T, Via, Next> $Trait<'a, (Via,), (u8, Next)> for T
        where
            T: Fallback<'a, Via, Next> + ?Sized,
        {
            type Outcome = T::Outcome;

            #[inline]
            fn take(&'a self, _rank: (u8, Next)) -> Self::Outcome {
                self.fall_back()
            }
        }

        #[cfg(not(feature = "debug-fallback"))]
        #[diagnostic::do_not_recommend]
        impl<'a, T: RoundedPointer<'a, Via>, Via, Next> $Trait<'a, (Via,), (u8, Next)> for T {
            type Outcome = Accepted<T::Field>;

            #[inline]
            fn take(&'a self, _rank: (u8, Next)) -> Self::Outcome {
                Accepted(self.field())
            }
        }
    };
}

any_value!(
    ForV,
    "`%v` cannot print `{Self}`",
    without = "for another crate's type, enable the feature `debug-fallback` of `printk-runtime`, \
               or use `AsDebug(value)` or `result.map_err(AsDebug)`; each of these links \
               `core::fmt`, and needs `#[derive(Debug)]` on your own types inside the value",
    without = "for the guard of a `RefCell` or a mutex, or for a `Box`, pass the value that it \
               points to: `*guard`",
    with = "if the type already has `Print` or `Debug`, it was inferred too late: write a number \
            in it with a suffix, as in `5_u32`, or write the type out, or use `AsDebug(value)` or \
            `result.map_err(AsDebug)`"
);

any_value!(
    ForField,
    "`#[derive(Print)]` cannot print `{Self}`",
    without = "for another crate's type, enable the feature `debug-fallback` of `printk-runtime`, \
               or put `#[print(Debug)]` on the field; both link `core::fmt`, so you may prefer to \
               leave the field out with `#[print(skip)]`",
    with = "to leave the field out, write `#[print(skip)]`"
);
