//! Rounds every float in a value, for `#[print(decimals = N)]` and for a [`Rounded`] of a list, an
//! option or a tuple.
//!
//! The containers in `compound` pass a [`Decimals`] down to their parts. This file has the impls
//! for the floats at the bottom, and for the pointers on the way.
//!
//! Each `Via` here is a pair. Its first half says whether the value, after following any pointers,
//! is a [`Single`] float or has [`Parts`]. A `Rounded` needs to know, because a `Rounded` of one
//! float already implements `Print`, and the compiler could not choose between two impls.

use core::ops::Deref;

use super::compound::Parts;
use super::inspect_trait::{AnyValue, Inspect, any_values, inspect, inspected};
use super::primitives::ByPrint;
use crate::engine::field::{Bare, Field};
use crate::engine::output::Output;
use crate::engine::script::Cursor;
use crate::value::argument::via::{Direct, Through};
use crate::value::print::{Print, Rounded, Whole, round_alike};

/// The number of decimals for each float in a value.
///
/// `IS_DEFAULT` is true if the number comes from the attribute on a derived type, and not from the
/// attribute on the field. Such a default must not replace the text of a `Print` type.
#[derive(Clone, Copy)]
pub struct Decimals<const IS_DEFAULT: bool = false>(pub u8);

/// The first half of the `Via` of a value that has no parts.
pub struct Single;

inspect! {
    [const D: bool] Inspect<(Single, Direct), Decimals<D>> for f32 =
        |float, decimals| Bare(Whole(&Rounded(float, decimals.0)));
    [const D: bool] Inspect<(Single, Direct), Decimals<D>> for f64 =
        |float, decimals| Bare(Whole(&Rounded(float, decimals.0)));
    [T: Deref<Target: Inspect<(Kind, V), Decimals<D>>> + ?Sized, Kind, V, const D: bool]
    Inspect<(Kind, Through<V>), Decimals<D>> for T = |pointer, decimals| inspected(&**pointer, decimals);
    // A `Print` type that also dereferences to a float matches both this impl and the previous one.
    // The compiler then refuses the field, instead of silently printing the float.
    [T: Print + ?Sized] Inspect<(Single, ByPrint), Decimals<true>> for T = |value, _| Bare(Whole(value));
    [T: Inspect<(Parts, V), Decimals>, V] Inspect<(Parts, V), ()> for Rounded<T> =
        |rounded, ()| inspected(&rounded.0, Decimals::<false>(rounded.1));
}

/// The contents of a [`Rounded`] that can be compared, and can be an [`AnyValue`].
///
/// `PartialEq` and `AnyValue` have no `Via` parameter, so this trait names the two halves of the
/// `Via` as associated types. An impl for every `Deref` type would overlap the others, so the only
/// pointers that are covered are references.
#[diagnostic::on_unimplemented(
    message = "a `Rounded` that holds `{Self}` cannot be compared, and is not an `AnyValue`",
    note = "`Rounded` takes only floats; in place of a `Vec` or a `Box`, wrap a slice or a \
            reference, as in `Rounded(&values[..], 2)`"
)]
pub trait Floats: Inspect<(Self::Kind, Self::Path), Decimals> {
    /// [`Single`] or [`Parts`].
    type Kind;
    /// The second half of the `Via`.
    type Path;

    /// Returns whether both values have the same shape, and their floats round to the same numbers.
    fn rounds_like(&self, other: &Self, decimals: u8) -> bool;
}

impl<T: Floats> PartialEq for Rounded<T> {
    fn eq(&self, other: &Self) -> bool {
        self.1 == other.1 && self.0.rounds_like(&other.0, self.1)
    }
}

macro_rules! floats {
    ($(
        [$($generics:tt)*] ($Kind:ty, $Path:ty) for $Type:ty =
            |$left:pat_param, $right:pat_param, $decimals:ident| $are_alike:expr;
    )*) => {$(
        impl<$($generics)*> Floats for $Type {
            type Kind = $Kind;
            type Path = $Path;

            #[allow(non_snake_case, reason = "a tuple's elements are named after types")]
            fn rounds_like(&self, $right: &Self, $decimals: u8) -> bool {
                let $left = self;
                $are_alike
            }
        }
    )*};
}

/// The `Via` of a value that holds only floats.
type ViaOf<T> = (<T as Floats>::Kind, <T as Floats>::Path);

floats! {
    [] (Single, Direct) for f32 = |left, right, decimals| round_alike(left.to_bits(), right.to_bits(), decimals);
    [] (Single, Direct) for f64 = |left, right, decimals| round_alike(left.to_bits(), right.to_bits(), decimals);
    [T: Floats + ?Sized] (T::Kind, Through<T::Path>) for &T = |left, right, decimals| T::rounds_like(left, right, decimals);
    [T: Floats + ?Sized] (T::Kind, Through<T::Path>) for &mut T = |left, right, decimals| T::rounds_like(left, right, decimals);
    [T: Floats] (Parts, (ViaOf<T>,)) for [T] = |left, right, decimals| {
        left.len() == right.len() && left.iter().zip(right).all(|(a, b)| a.rounds_like(b, decimals))
    };
    [T: Floats, const N: usize] (Parts, (ViaOf<T>,)) for [T; N] =
        |left, right, decimals| left.as_slice().rounds_like(right, decimals);
    [T: Floats] (Parts, (ViaOf<T>,)) for Option<T> =
        |left, right, decimals| left.as_slice().rounds_like(right.as_slice(), decimals);
}

/// Implements [`AnyValue`] for a `Rounded` of each type. One impl for every [`Floats`] type would
/// overlap with the impl for `Print` types.
macro_rules! rounded_values {
    ($generics:tt $($Type:ty),*) => {
        any_values! { $($generics for Rounded<$Type> = ViaOf<$Type>;)* }
    };
}

rounded_values!(['a, T: Floats] &'a [T], &'a mut [T], Option<T>, &'a Option<T>, &'a mut Option<T>);
rounded_values!(['a, T: Floats, const N: usize] [T; N], &'a [T; N], &'a mut [T; N]);

macro_rules! tuples {
    () => {};
    ($First:ident $Other:ident $($Rest:ident $Others:ident)*) => {
        floats! {
            [$First: Floats, $($Rest: Floats),*] (Parts, (ViaOf<$First>, $(ViaOf<$Rest>,)*))
            for ($First, $($Rest,)*) = |($First, $($Rest,)*), ($Other, $($Others,)*), decimals| {
                $First.rounds_like($Other, decimals) $(&& $Rest.rounds_like($Others, decimals))*
            };
        }
        rounded_values!(
            ['a, $First: Floats, $($Rest: Floats),*]
            ($First, $($Rest,)*), &'a ($First, $($Rest,)*), &'a mut ($First, $($Rest,)*)
        );
        tuples!($($Rest $Others)*);
    };
}

tuples!(T1 U1 T2 U2 T3 U3 T4 U4 T5 U5 T6 U6 T7 U7 T8 U8 T9 U9 T10 U10 T11 U11 T12 U12);
