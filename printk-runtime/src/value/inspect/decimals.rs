//! Rounds every float in a value, for `#[print(decimals = N)]` and for a [`Rounded`] of a list, an
//! option or a tuple.
//!
//! The value is first converted to a value of the same shape in which each float is a `Rounded`.
//! For example, an `Option<f32>` becomes an `Option<Rounded<&f32>>`. The result is then printed
//! like any other value.

use core::marker::PhantomData;
use core::ops::Deref;

use super::inspect_trait::{AnyValue, Inspect};
use super::punctuation::print_list;
use crate::engine::field::Field;
use crate::engine::output::{Output, with_sink};
use crate::engine::script::Cursor;
use crate::io::sink::Sink;
use crate::value::argument::via::{Direct, Through};
use crate::value::print::{Print, Rounded};

/// A float, or a type that holds only floats. `Via` is a marker that the compiler infers, and that
/// keeps the impl for `Deref` types from overlapping the others. See [`Direct`].
#[diagnostic::on_unimplemented(
    message = "`#[print(decimals = N)]` needs a float, not `{Self}`",
    label = "a type parameter of such a field must be `f32` or `f64`"
)]
pub trait RoundEach<Via> {
    /// The same shape as `Self`, with a [`Rounded`] in place of each float.
    type Wrapped<'a>: AnyValue + PartialEq
    where
        Self: 'a;

    /// Wraps each float in a [`Rounded`].
    fn round_each(&self, decimals: u8) -> Self::Wrapped<'_>;
}

macro_rules! round_each {
    ($(
        [$($generics:tt)*] $Via:ty, for $Type:ty: $Wrapped:ty =
            |$value:pat_param, $decimals:ident| $wrapped:expr;
    )*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> RoundEach<$Via> for $Type {
            type Wrapped<'a> = $Wrapped where Self: 'a;

            #[inline]
            #[allow(non_snake_case, reason = "a tuple's elements are named after their types")]
            fn round_each(&self, $decimals: u8) -> Self::Wrapped<'_> {
                let $value = self;
                $wrapped
            }
        }
    )*};
}

round_each! {
    [] Direct, for f32: Rounded<&'a f32> = |float, decimals| Rounded(float, decimals);
    [] Direct, for f64: Rounded<&'a f64> = |float, decimals| Rounded(float, decimals);
    [T: RoundEach<V>, V] (V,), for Option<T>: Option<T::Wrapped<'a>> =
        |option, decimals| Some(option.as_ref()?.round_each(decimals));
    [T: RoundEach<V>, V] (V,), for [T]: RoundedList<'a, T, V> =
        |slice, decimals| RoundedList(slice, decimals, PhantomData);
    [T: RoundEach<V>, V, const N: usize] (V,), for [T; N]: RoundedList<'a, T, V> =
        |array, decimals| RoundedList(array, decimals, PhantomData);
    [T: Deref<Target: RoundEach<V>> + ?Sized, V] Through<V>,
        for T: <T::Target as RoundEach<V>>::Wrapped<'a> =
        |owner, decimals| (**owner).round_each(decimals);
}

macro_rules! tuples {
    () => {};
    ($First:ident $FirstVia:ident $($Rest:ident $Via:ident)*) => {
        round_each! {
            [$First: RoundEach<$FirstVia>, $FirstVia $(, $Rest: RoundEach<$Via>, $Via)*]
            (($FirstVia, $($Via,)*),),
            for ($First, $($Rest,)*): ($First::Wrapped<'a>, $($Rest::Wrapped<'a>,)*) =
                |($First, $($Rest,)*), decimals|
                    ($First.round_each(decimals), $($Rest.round_each(decimals),)*);
        }
        tuples!($($Rest $Via)*);
    };
}

tuples!(T1 V1 T2 V2 T3 V3 T4 V4 T5 V5 T6 V6 T7 V7 T8 V8 T9 V9 T10 V10 T11 V11 T12 V12);

/// A slice and a number of decimals. Each element is wrapped only when it is printed, so the slice
/// is never copied.
pub struct RoundedList<'a, T, Via>(&'a [T], u8, PhantomData<Via>);

impl<T: RoundEach<Via>, Via> Print for RoundedList<'_, T, Via> {
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
        with_sink(sink, |out| self.__print_to(out))
    }

    #[inline]
    fn __print_to<O: Output>(&self, out: &mut O) -> usize {
        let &Self(elements, decimals, _) = self;
        print_list(elements, out, |element, at, out| {
            WithDecimals::new(element, decimals).emit(at, out)
        })
    }
}

impl<T: RoundEach<Via>, Via> PartialEq for RoundedList<'_, T, Via> {
    fn eq(&self, other: &Self) -> bool {
        let left = self.0.iter().map(|element| element.round_each(self.1));
        left.eq(other.0.iter().map(|element| element.round_each(other.1)))
    }
}

/// The [`Field`] for a value and a number of decimals.
pub struct WithDecimals<'a, T: ?Sized, Via>(&'a T, u8, PhantomData<Via>);

impl<'a, T: ?Sized, Via> WithDecimals<'a, T, Via> {
    #[inline]
    pub(crate) fn new(value: &'a T, decimals: u8) -> Self {
        Self(value, decimals, PhantomData)
    }
}

impl<T: ?Sized, Via> Clone for WithDecimals<'_, T, Via> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized, Via> Copy for WithDecimals<'_, T, Via> {}

impl<T: RoundEach<Via> + ?Sized, Via> Field for WithDecimals<'_, T, Via> {
    #[inline(always)]
    fn emit<O: Output>(self, at: Cursor, out: &mut O) -> (Cursor, usize) {
        emit_any(&self.0.round_each(self.1), at, out)
    }
}

/// Prints `value` with the `Inspect` impl that its `AnyValue::Via` selects.
#[inline(always)]
fn emit_any<T: AnyValue, O: Output>(value: &T, at: Cursor, out: &mut O) -> (Cursor, usize) {
    Inspect::<T::Via>::emit(value, at, out)
}
