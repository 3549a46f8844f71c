//! Prints and compares a [`Rounded`] that holds several floats, such as `Rounded([1.0, 2.0], 2)`.
//!
//! A `Rounded` of one float implements `Print`. The impls here must not apply to such a value too,
//! because the compiler could then not infer which `Inspect` impl to use.

use core::ops::Deref;

use super::decimals::{RoundEach, WithDecimals};
use super::inspect_trait::{AnyValue, Inspect};
use crate::engine::field::Field;
use crate::engine::output::Output;
use crate::engine::script::Cursor;
use crate::value::argument::via::{Direct, Through};
use crate::value::print::Rounded;

/// An option, a list or a tuple of floats, or a pointer to one of those.
pub trait HasParts<Via>: RoundEach<Via> {}

impl<T: RoundEach<(V,)> + ?Sized, V> HasParts<(V,)> for T {}
impl<T: Deref<Target: HasParts<V>> + ?Sized, V> HasParts<Through<V>> for T {}

impl<T: HasParts<Via>, Via> Inspect<(Via,)> for Rounded<T> {
    #[inline(always)]
    fn emit<O: Output>(&self, at: Cursor, out: &mut O) -> (Cursor, usize) {
        WithDecimals::<T, Via>::new(&self.0, self.1).emit(at, out)
    }
}

/// Provides the `Via` of a type's [`RoundEach`] impl as an associated type. The impls of `AnyValue`
/// and `PartialEq` need this trait, because those two traits have no `Via` parameter.
///
/// An impl for every `Deref` type would overlap the others, so only references are covered.
pub trait Floats: RoundEach<Self::Via> {
    /// The `Via` of the type's `RoundEach` impl.
    type Via;
}

impl Floats for f32 {
    type Via = Direct;
}

impl Floats for f64 {
    type Via = Direct;
}

impl<T: Floats + ?Sized> Floats for &T {
    type Via = Through<T::Via>;
}

impl<T: Floats + ?Sized> Floats for &mut T {
    type Via = Through<T::Via>;
}

/// Implements [`Floats`] for `$Type`. Also implements `AnyValue` and `PartialEq` for a `Rounded`
/// of a reference to the type and, unless the type is marked `unsized`, of the type itself.
macro_rules! with_parts {
    (unsized $generics:tt $Via:ty, for $Type:ty) => {
        with_parts!(@floats $generics $Via, for $Type);
        with_parts!(@rounded $generics Through<$Via>, for &$Type);
        with_parts!(@rounded $generics Through<$Via>, for &mut $Type);
    };
    (@floats [$($generics:tt)*] $Via:ty, for $Type:ty) => {
        impl<$($generics)*> Floats for $Type {
            type Via = $Via;
        }
    };
    (@rounded [$($generics:tt)*] $Via:ty, for $Type:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> AnyValue for Rounded<$Type> {
            type Via = ($Via,);
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> PartialEq for Rounded<$Type> {
            fn eq(&self, other: &Self) -> bool {
                are_equal(self, other)
            }
        }
    };
    ($generics:tt $Via:ty, for $Type:ty) => {
        with_parts!(unsized $generics $Via, for $Type);
        with_parts!(@rounded $generics $Via, for $Type);
    };
}

fn are_equal<T: Floats>(left: &Rounded<T>, right: &Rounded<T>) -> bool {
    left.1 == right.1 && left.0.round_each(left.1) == right.0.round_each(right.1)
}

with_parts!(unsized [T: Floats] (T::Via,), for [T]);
with_parts!([T: Floats, const N: usize] (T::Via,), for [T; N]);
with_parts!([T: Floats] (T::Via,), for Option<T>);

macro_rules! tuples {
    () => {};
    ($First:ident $($Rest:ident)*) => {
        with_parts!(
            [$First: Floats $(, $Rest: Floats)*] (($First::Via, $($Rest::Via,)*),),
            for ($First, $($Rest,)*)
        );
        tuples!($($Rest)*);
    };
}

tuples!(T1 T2 T3 T4 T5 T6 T7 T8 T9 T10 T11 T12);
