//! The one list of the types that contain other values: options, results, lists, tuples, ranges and
//! references. Each entry says how the type is printed, and which types its parts have.

use core::cell::Cell;
use core::ffi::CStr;
use core::num::Wrapping;
use core::ops::{
    Bound, Deref, Range, RangeBounds, RangeFrom, RangeInclusive, RangeTo, RangeToInclusive,
};

use super::inspect_trait::{AnyValue, Inspect, Inspected, any_values, inspect, inspected};
use crate::engine::field::{Bare, Field, run, script};
use crate::engine::layout::Unpadded;
use crate::engine::output::Output;
use crate::engine::script::Cursor;
use crate::value::argument::via::Through;

/// A type that `%v` takes apart. The type checks use this trait to look inside an argument's type.
pub trait Container {
    /// The type of the first part.
    type First;
    /// A tuple of the types of the other parts, which is `()` if there are none.
    type Rest;
}

/// The first half of a container's `Via`. The second half is a tuple with the `Via` of each part.
pub struct Parts;

/// Implements [`Container`], [`Inspect`] and [`AnyValue`] for each type.
///
/// `[T => V]` lists each type parameter with the name of its `Via`. `$print` prints the value and
/// evaluates to the number of bytes. The `Unpadded` impl puts that code in one emitter for each
/// type, which all calls share.
///
/// `$ByReference` wraps the type's `Via` to give the `Via` of a reference to the type. Each
/// reference needs its own `AnyValue` impl, because an impl for every `&T` would overlap with the
/// impl for `Print` types.
macro_rules! containers {
    ($(
        [$First:ident $(: $Bound:ident)? => $FirstVia:ident $(, $Part:ident => $Via:ident)*]
        for $Type:ty, $ByReference:ident = |$value:pat_param, $rounding:ident, $out:ident| $print:expr;
    )*) => {$(
        impl<$First, $($Part),*> Container for $Type {
            type First = $First;
            type Rest = ($($Part,)*);
        }

        impl<$First: Inspect<$FirstVia, R> $(+ $Bound)?, $FirstVia, $($Part: Inspect<$Via, R>, $Via,)* R: Copy>
            Unpadded for Inspected<'_, $Type, ($FirstVia, $($Via,)*), R>
        {
            #[allow(non_snake_case, reason = "a tuple's elements are named after their types")]
            fn print_unpadded<O: Output>(self, $out: &mut O) -> usize {
                let ($value, $rounding) = (self.0, self.1);
                $print
            }
        }

        inspect! {
            [$First: Inspect<$FirstVia, R> $(+ $Bound)?, $FirstVia, $($Part: Inspect<$Via, R>, $Via,)* R: Copy]
            Inspect<(Parts, ($FirstVia, $($Via,)*)), R> for $Type =
                |value, rounding| Bare(inspected::<_, ($FirstVia, $($Via,)*), R>(value, rounding));
        }

        any_values! {
            [$First: AnyValue $(+ $Bound)?, $($Part: AnyValue),*] for $Type = (Parts, ($First::Via, $($Part::Via,)*));
            [$First: AnyValue $(+ $Bound)?, $($Part: AnyValue),*] for &$Type = $ByReference<<$Type as AnyValue>::Via>;
        }
    )*};
}

/// The `Via` of a reference to a sized type.
pub type Referenced<Via> = (Via,);

containers! {
    [T => V] for Option<T>, Referenced = |option, rounding, out| {
        let Some(value) = option else {
            return run!("None", out);
        };
        run!("Some(%)", out, inspected(value, rounding))
    };
    [T => V, E => W] for Result<T, E>, Referenced = |result, rounding, out| match result {
        Ok(value) => run!("Ok(%)", out, inspected(value, rounding)),
        Err(error) => run!("Err(%)", out, inspected(error, rounding)),
    };
    [T => V] for [T], Through = |slice, rounding, out| {
        if slice.is_empty() {
            return run!("[]", out);
        }
        // Counting both brackets, there are two bytes of punctuation for each element.
        let (mut at, mut count) = (script!("[%"), 0_usize);
        for element in slice {
            count = count.wrapping_add(element.emit(rounding, at, out).1).wrapping_add(2);
            at = script!(", %");
        }
        out.put(b']');
        count
    };
    [T: Copy => V] for Cell<T>, Referenced = |cell, rounding, out| {
        run!("Cell { value: % }", out, inspected(&cell.get(), rounding))
    };
    [T => V] for Range<T>, Referenced = |Range { start, end }, rounding, out| {
        run!("%..%", out, (inspected(start, rounding), inspected(end, rounding)))
    };
    [T => V] for RangeInclusive<T>, Referenced = |range, rounding, out| {
        let ends = (inspected(range.start(), rounding), inspected(range.end(), rounding));
        let count = run!("%..=%", out, ends);
        // `{:?}` marks a range that iteration has used up. Only `end_bound` reveals that state.
        match range.end_bound() {
            Bound::Excluded(_) => count.wrapping_add(run!(" (exhausted)", out)),
            _ => count,
        }
    };
    [T => V] for RangeFrom<T>, Referenced = |range, rounding, out| run!("%..", out, inspected(&range.start, rounding));
    [T => V] for RangeTo<T>, Referenced = |range, rounding, out| run!("..%", out, inspected(&range.end, rounding));
    [T => V] for RangeToInclusive<T>, Referenced = |range, rounding, out| run!("..=%", out, inspected(&range.end, rounding));
}

macro_rules! tuples {
    () => {};
    ($First:ident $FirstVia:ident $($Part:ident $Via:ident)*) => {
        containers! {
            [$First => $FirstVia $(, $Part => $Via)*]
            for ($First, $($Part,)*), Referenced = |(first, $($Part,)*), rounding, out| {
                let counts = [
                    run!("(%", out, inspected(first, rounding)),
                    $(run!(", %", out, inspected($Part, rounding)),)*
                ];
                let end = if counts.len() == 1 { run!(",)", out) } else { run!(")", out) };
                counts.into_iter().fold(end, usize::wrapping_add)
            };
        }
        tuples!($($Part $Via)*);
    };
}

tuples!(T1 V1 T2 V2 T3 V3 T4 V4 T5 V5 T6 V6 T7 V7 T8 V8 T9 V9 T10 V10 T11 V11 T12 V12);

// These types print exactly like a value that is borrowed from them.
inspect! {
    [T: Inspect<V, R>, V, R: Copy, const N: usize] Inspect<(Parts, (V,)), R> for [T; N] =
        |array, rounding| inspected::<[T], (Parts, (V,)), R>(array, rounding);
    [T: Inspect<V>, V] Inspect<Referenced<V>, ()> for &T = |reference, ()| inspected(&**reference, ());
    [T: Inspect<V>, V] Inspect<Referenced<V>, ()> for &mut T = |reference, ()| inspected(&**reference, ());
    [T: Inspect<V>, V] Inspect<(V,), ()> for Wrapping<T> = |wrapping, ()| inspected(&wrapping.0, ());
    [T: Deref<Target: Sequence + Inspect<V>>, V] Inspect<Through<V>, ()> for T = |owner, ()| inspected(&**owner, ());
}

macro_rules! with_one_part {
    ($($Type:ty $(where const $N:ident)?),*) => {$(
        impl<T $(, const $N: usize)?> Container for $Type {
            type First = T;
            type Rest = ();
        }
    )*};
}

with_one_part!([T; N] where const N, &T, &mut T, Wrapping<T>);

any_values! {
    [] for &str = Through<()>;
    [] for &CStr = Through<()>;
    [T: AnyValue] for &mut [T] = Through<(Parts, (T::Via,))>;
    [T: AnyValue, const N: usize] for [T; N] = (Parts, (T::Via,));
    [T: AnyValue, const N: usize] for &[T; N] = Referenced<(Parts, (T::Via,))>;
    [T: AnyValue] for Wrapping<T> = (T::Via,);
    [T: AnyValue] for &Wrapping<T> = Referenced<(T::Via,)>;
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
