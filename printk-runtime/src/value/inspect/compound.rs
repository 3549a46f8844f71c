//! Prints the types that contain other values: options, results, lists, tuples, ranges and
//! references.

use core::cell::Cell;
use core::ffi::CStr;
use core::num::Wrapping;
use core::ops::{
    Bound, Deref, Range, RangeBounds, RangeFrom, RangeInclusive, RangeTo, RangeToInclusive,
};

use super::inspect_trait::{AnyValue, Inspect, Inspected};
use super::punctuation::{print_err, print_list, print_ok};
use crate::engine::field::{Bare, Field, run, script};
use crate::engine::layout::Unpadded;
use crate::engine::output::Output;
use crate::engine::script::Cursor;
use crate::value::argument::via::Through;

/// Implements [`Inspect`] and [`AnyValue`] for a generic type whose parameters can be printed.
///
/// `[T => V]` lists each type parameter with the name of its `Via`. `$print` prints the value and
/// evaluates to the number of bytes. The `Unpadded` impl puts that code in one emitter for each
/// type, which all calls share.
macro_rules! compound {
    ([$($Part:ident $(: $Bound:ident)? => $Via:ident),*] for $Type:ty = |$value:ident, $out:ident| $print:expr) => {
        impl<$($Part: Inspect<$Via> $(+ $Bound)?, $Via),*> Unpadded for Inspected<'_, $Type, ($($Via,)*)> {
            fn print_unpadded<O: Output>(self, $out: &mut O) -> usize {
                let $value = self.value();
                $print
            }
        }

        impl<$($Part: Inspect<$Via> $(+ $Bound)?, $Via),*> Inspect<($($Via,)*)> for $Type {
            #[inline(always)]
            fn emit<O: Output>(&self, at: Cursor, out: &mut O) -> (Cursor, usize) {
                Bare(Inspected::<_, ($($Via,)*)>::new(self)).emit(at, out)
            }
        }

        impl<$($Part: AnyValue $(+ $Bound)?),*> AnyValue for $Type {
            type Via = ($($Part::Via,)*);
        }
    };
}

compound!([T => V] for Option<T> = |option, out| {
    let Some(value) = option else {
        return run!("None", out);
    };
    run!("Some(%)", out, Inspected::<T, V>::new(value))
});

compound!([T => V, E => W] for Result<T, E> = |result, out| match result {
    Ok(value) => print_ok(Inspected::<T, V>::new(value), out),
    Err(error) => print_err(Inspected::<E, W>::new(error), out),
});

compound!([T => V] for [T] = |slice, out| print_list(slice, out, T::emit));

compound!([T: Copy => V] for Cell<T> = |cell, out| {
    run!("Cell { value: % }", out, Inspected::<T, V>::new(&cell.get()))
});

compound!([T => V] for Range<T> = |range, out| {
    run!("%..%", out, (Inspected::<T, V>::new(&range.start), Inspected::<T, V>::new(&range.end)))
});

compound!([T => V] for RangeInclusive<T> = |range, out| {
    let ends = (Inspected::<T, V>::new(range.start()), Inspected::<T, V>::new(range.end()));
    let count = run!("%..=%", out, ends);
    // `{:?}` marks a range that iteration has used up. Only `end_bound` reveals that state.
    match range.end_bound() {
        Bound::Excluded(_) => count.wrapping_add(run!(" (exhausted)", out)),
        _ => count,
    }
});

compound!([T => V] for RangeFrom<T> = |range, out| run!("%..", out, Inspected::<T, V>::new(&range.start)));
compound!([T => V] for RangeTo<T> = |range, out| run!("..%", out, Inspected::<T, V>::new(&range.end)));
compound!([T => V] for RangeToInclusive<T> = |range, out| run!("..=%", out, Inspected::<T, V>::new(&range.end)));

macro_rules! tuples {
    () => {};
    ($First:ident $FirstVia:ident $($Part:ident $Via:ident)*) => {
        compound!([$First => $FirstVia $(, $Part => $Via)*] for ($First, $($Part,)*) = |tuple, out| {
            #[allow(non_snake_case, reason = "each element is named after its type")]
            let (first, $($Part,)*) = tuple;
            let counts = [
                run!("(%", out, Inspected::<$First, $FirstVia>::new(first)),
                $(run!(", %", out, Inspected::<$Part, $Via>::new($Part)),)*
            ];
            let end = if counts.len() == 1 { run!(",)", out) } else { run!(")", out) };
            counts.into_iter().fold(end, usize::wrapping_add)
        });

        impl<$First: AnyValue $(, $Part: AnyValue)*> AnyValue for &($First, $($Part,)*) {
            type Via = (($First::Via, $($Part::Via,)*),);
        }

        tuples!($($Part $Via)*);
    };
}

tuples!(T1 V1 T2 V2 T3 V3 T4 V4 T5 V5 T6 V6 T7 V7 T8 V8 T9 V9 T10 V10 T11 V11 T12 V12);

/// Implements [`Inspect`] for types that print exactly like a value that is borrowed from them.
macro_rules! transparent {
    ($([$($generics:tt)*] $Via:ty, for $Type:ty = |$value:ident| $inner:expr;)*) => {$(
        impl<$($generics)*> Inspect<$Via> for $Type {
            #[inline(always)]
            fn emit<O: Output>(&self, at: Cursor, out: &mut O) -> (Cursor, usize) {
                let $value = self;
                Inspect::emit($inner, at, out)
            }
        }
    )*};
}

transparent! {
    [T: Inspect<V>, V] (V,), for &T = |reference| &**reference;
    [T: Inspect<V>, V] (V,), for &mut T = |reference| &**reference;
    [T: Inspect<V>, V, const N: usize] (V,), for [T; N] = |array| array.as_slice();
    [T: Inspect<V>, V] (V,), for Wrapping<T> = |wrapping| &wrapping.0;
    [T: Deref<Target: Sequence + Inspect<V>>, V] Through<V>, for T = |owner| &**owner;
}

/// The `Deref` targets that `%v` follows, so that it can print `&str`, `String`, `Vec` and similar
/// types.
///
/// `%v` does not follow other targets, because a smart pointer or a guard may add text of its own
/// under `{:?}`.
pub trait Sequence {}

impl Sequence for str {}
impl Sequence for CStr {}
impl<T> Sequence for [T] {}

/// Implements [`AnyValue`] for types whose [`Inspect`] impl comes from `transparent!`.
///
/// References are listed one by one, because an impl for every `&T` would overlap with the impl for
/// `Print` types.
macro_rules! any_values {
    ($([$($generics:tt)*] for $Type:ty = $Via:ty;)*) => {$(
        impl<$($generics)*> AnyValue for $Type {
            type Via = $Via;
        }
    )*};
}

any_values! {
    [] for &str = Through<()>;
    [] for &CStr = Through<()>;
    [T: AnyValue] for &[T] = Through<(T::Via,)>;
    [T: AnyValue] for &mut [T] = Through<(T::Via,)>;
    [T: AnyValue, const N: usize] for [T; N] = (T::Via,);
    [T: AnyValue, const N: usize] for &[T; N] = ((T::Via,),);
    [T: AnyValue] for Wrapping<T> = (T::Via,);
    [T: AnyValue + Copy] for &Cell<T> = ((T::Via,),);
    [T: AnyValue] for &Option<T> = ((T::Via,),);
    [T: AnyValue] for &Wrapping<T> = ((T::Via,),);
    [T: AnyValue] for &Range<T> = ((T::Via,),);
    [T: AnyValue] for &RangeInclusive<T> = ((T::Via,),);
    [T: AnyValue] for &RangeFrom<T> = ((T::Via,),);
    [T: AnyValue] for &RangeTo<T> = ((T::Via,),);
    [T: AnyValue] for &RangeToInclusive<T> = ((T::Via,),);
    [T: AnyValue, E: AnyValue] for &Result<T, E> = ((T::Via, E::Via),);
}
