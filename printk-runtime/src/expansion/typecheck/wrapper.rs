//! Refuses a [`Rounded`] that holds anything but floats, and a [`Fixed`] that holds anything but
//! one integer.
//!
//! Both types implement `Debug` for any contents. Without this module, the feature `debug-fallback`
//! would print `Rounded(position, 2)` by that impl, and so would round nothing.
//!
//! A value whose only unprintable part is a `Rounded` or a `Fixed` passes the first step of the
//! [`check`](super::check) as [`Unchecked`]. The second step then fails with the message of
//! [`WrapsNumbers`] or of [`PointsToFloat`]. The exception is a `Rounded` of a smart pointer to a
//! float, which passes the second step too, and is printed.

use core::marker::PhantomData;
use core::ops::Deref;

use super::check::NotFloat;
use super::float::Later;
use crate::value::argument::via::{Direct, Through};
use crate::value::inspect::{Inspect, RoundEach, Sequence, WithDecimals};
use crate::value::print::{Fixed, Rounded};

/// A `Rounded` or a `Fixed`, or a type that contains one and whose other parts can be printed.
/// `Path` only keeps the impls from overlapping.
pub trait HoldsWrapper<Path> {}

impl<T> HoldsWrapper<()> for Rounded<T> {}
impl<T> HoldsWrapper<()> for Fixed<T> {}
impl<T: HoldsWrapper<P>, P> HoldsWrapper<(P,)> for &T {}
impl<T: HoldsWrapper<P>, P> HoldsWrapper<(P,)> for &mut T {}
impl<T: HoldsWrapper<P>, P> HoldsWrapper<(P,)> for Option<T> {}
impl<T: HoldsWrapper<P>, P> HoldsWrapper<(P,)> for [T] {}
impl<T: HoldsWrapper<P>, P, const N: usize> HoldsWrapper<(P,)> for [T; N] {}
impl<T: Deref<Target: Sequence + HoldsWrapper<P>>, P> HoldsWrapper<Through<P>> for T {}
impl<T, E, P> HoldsWrapper<(P,)> for Result<T, E> where (T, E): HoldsWrapper<P> {}
impl<T: HoldsWrapper<P>, P> HoldsWrapper<(P,)> for (T,) {}

/// In a tuple, a wrapper is in the first element, or in the later elements, or in both.
macro_rules! tuples {
    ($Last:ident) => {};
    ($First:ident $($Rest:ident)*) => {
        tuples!(@impl $First: HoldsWrapper, ($($Rest)*): Inspect, (P, Q));
        tuples!(@impl $First: Inspect, ($($Rest)*): HoldsWrapper, Later<(P, Q)>);
        tuples!(@impl $First: HoldsWrapper, ($($Rest)*): HoldsWrapper, (P, Q, ()));
        tuples!($($Rest)*);
    };
    (@impl $First:ident: $FirstBound:ident, ($($Rest:ident)*): $RestBound:ident, $Path:ty) => {
        impl<$First: $FirstBound<P>, $($Rest,)* P, Q> HoldsWrapper<$Path> for ($First, $($Rest,)*)
        where
            ($($Rest,)*): $RestBound<Q>,
        {}
    };
}

tuples!(T1 T2 T3 T4 T5 T6 T7 T8 T9 T10 T11 T12);

/// The result of `take` for a value that holds a wrapper, but has no `Inspect` impl.
pub struct Unchecked<'a, T: ?Sized, Via>(&'a T, PhantomData<Via>);

impl<'a, T: ?Sized, Via> Unchecked<'a, T, Via> {
    #[inline]
    pub(super) fn new(value: &'a T) -> Self {
        Self(value, PhantomData)
    }
}

/// The second step for an [`Unchecked`] value. This trait holds the message for a `Fixed`, and for
/// a wrapper inside another type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be printed, because `Fixed` takes one integer and `Rounded` takes \
               only floats",
    label = "a `Fixed` or a `Rounded` here wraps something else",
    note = "wrap the number inside your type, not the whole type, as in `Rounded(position.x, 2)` \
            or `Fixed(millivolts[0], 3)`",
    note = "`Rounded` takes an `f32` or an `f64`, or an `Option`, array, slice or tuple of floats; \
            `Fixed` takes one integer"
)]
pub trait WrapsNumbers<'a, Via> {
    /// The field that prints the value.
    type Field;

    /// Converts the value.
    fn field(&'a self) -> Self::Field;
}

impl<'a, T: WrapsNumbers<'a, Via> + ?Sized, Via> NotFloat for Unchecked<'a, T, Via> {
    type Value = T::Field;

    #[inline]
    fn accept(self) -> T::Field {
        self.0.field()
    }
}

impl<'a, T: PointsToFloat<'a, Via>, Via> WrapsNumbers<'a, Via> for Rounded<T> {
    type Field = T::Field;

    #[inline]
    fn field(&'a self) -> T::Field {
        self.0.with_decimals(self.1)
    }
}

/// A smart pointer to a float, such as a `Box<f32>`. A `Rounded` of such a pointer is the only
/// [`Unchecked`] value that can be printed.
///
/// That value cannot have an `Inspect` impl. An impl for every pointer to a float would also apply
/// to `Rounded<&f32>`, which has one already.
#[diagnostic::on_unimplemented(
    message = "`Rounded` takes an `f32` or an `f64`, not `{Self}`",
    label = "not a float",
    note = "`Rounded` also takes an `Option`, array, slice or tuple that holds only floats",
    note = "wrap the number inside your type, not the whole type, as in `Rounded(position.x, 2)`, \
            or derive `Print` for your type and put `#[print(decimals = 2)]` on it",
    note = "to print a scaled integer with a decimal point, use `Fixed`"
)]
pub trait PointsToFloat<'a, Via> {
    /// The field that prints the float.
    type Field;

    /// Converts the pointer.
    fn with_decimals(&'a self, decimals: u8) -> Self::Field;
}

/// Implements [`PointsToFloat`] for one pointer, and for a chain of pointers. With a single generic
/// impl, the compiler would commit to that impl even for a wrong type, and report a second error.
macro_rules! pointers {
    ($([$($Inner:ident)?] $Via:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'a, T: RoundEach<$Via> + 'a, $($Inner)?> PointsToFloat<'a, $Via> for T {
            type Field = WithDecimals<'a, T, $Via>;

            #[inline]
            fn with_decimals(&'a self, decimals: u8) -> Self::Field {
                WithDecimals::new(self, decimals)
            }
        }
    )*};
}

pointers!([] Through<Direct>, [V] Through<Through<V>>);
