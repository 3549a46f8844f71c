//! Finds the floats in an argument's type, so that the compile error can suggest `Rounded`.
//!
//! The search covers the types that `%v` takes apart. It cannot look inside any other type.

use core::cell::Cell;
use core::marker::PhantomData;
use core::num::Wrapping;
use core::ops::{Deref, Range, RangeFrom, RangeInclusive, RangeTo, RangeToInclusive};

use crate::value::argument::via::Through;
use crate::value::inspect::Sequence;
use crate::value::print::Fixed;

/// A float, or a type that contains a float.
///
/// `Path` describes where the float is, and its only purpose is to keep the impls from overlapping.
/// It is `()` for a float, and for a `Fixed` that wrongly holds a float.
pub trait HasFloat<Path> {}

/// The `Path` to a float that is after the first element of a tuple, or in the error of a `Result`.
pub struct Later<Path>(PhantomData<Path>);

impl HasFloat<()> for f32 {}
impl HasFloat<()> for f64 {}
impl<T: HasFloat<P>, P> HasFloat<P> for Fixed<T> {}
impl<T: Deref<Target: Sequence + HasFloat<P>>, P> HasFloat<Through<P>> for T {}
impl<T: HasFloat<P>, P, const N: usize> HasFloat<(P,)> for [T; N] {}
impl<T: HasFloat<P>, P, E> HasFloat<(P,)> for Result<T, E> {}
impl<T, E: HasFloat<P>, P> HasFloat<Later<P>> for Result<T, E> {}

macro_rules! containers {
    ($($Type:ty),*) => {$(
        impl<T: HasFloat<P>, P> HasFloat<(P,)> for $Type {}
    )*};
}

containers!(&T, &mut T, [T], Option<T>, Cell<T>, Wrapping<T>);
containers!(
    Range<T>,
    RangeInclusive<T>,
    RangeFrom<T>,
    RangeTo<T>,
    RangeToInclusive<T>
);

macro_rules! tuples {
    () => {};
    ($First:ident $($Rest:ident)*) => {
        impl<$First: HasFloat<P>, P, $($Rest),*> HasFloat<(P,)> for ($First, $($Rest,)*) {}
        impl<$First, P, $($Rest),*> HasFloat<Later<P>> for ($First, $($Rest,)*)
        where
            ($($Rest,)*): HasFloat<P>,
        {}
        tuples!($($Rest)*);
    };
}

tuples!(T1 T2 T3 T4 T5 T6 T7 T8 T9 T10 T11 T12);
