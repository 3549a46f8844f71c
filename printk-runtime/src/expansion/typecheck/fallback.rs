//! The feature `debug-fallback`: uses `Debug` to print a value that has no `Inspect` impl.

use core::fmt::Debug;
use core::marker::PhantomData;
use core::ops::Deref;

use super::check::{Accepted, NotFloat};
use super::wrapper::RoundedPointer;
use crate::engine::field::{Bare, Field, run, script};
use crate::engine::layout::Unpadded;
use crate::engine::output::Output;
use crate::value::argument::via::Through;
use crate::value::inspect::{Container, Debugged, Inspect, Inspected, Sequence, inspected};
use crate::value::print::{Fixed, Rounded};

/// A value that can be printed with the help of `Debug`. [`value`](super::value) explains `Rank`.
pub trait Fallback<'a, Via, Rank> {
    /// The input of the second step of the [`check`](super::check).
    type Outcome;

    /// Converts the value.
    fn fall_back(&'a self) -> Self::Outcome;
}

macro_rules! fallbacks {
    ($(
        [$($generics:tt)*] Fallback<$Via:ty, $Rank:ty> for $Type:ty = |$value:ident| -> $Outcome:ty $body:block
    )*) => {$(
        impl<'a, $($generics)*> Fallback<'a, $Via, $Rank> for $Type {
            type Outcome = $Outcome;

            #[inline]
            fn fall_back(&'a self) -> $Outcome {
                let $value = self;
                $body
            }
        }
    )*};
}

// The first impl prints the whole value by `Debug`. The others have the rank `i32`, and so are
// preferred to the first.
fallbacks! {
    [T: Debug + ?Sized + 'a] Fallback<(), u8> for T =
        |value| -> Accepted<Debugged<'a, T>> { Accepted(Debugged::new(value)) }

    // If one of a `Result`'s types has an `Inspect` impl, that type does not need `Debug`.
    [T: Inspect<V> + 'a, E: Debug + 'a, V: 'a] Fallback<((V,), ()), i32> for Result<T, E> =
        |result| -> Accepted<Bare<Result<Inspected<'a, T, V>, Debugged<'a, E>>>> {
            Accepted(Bare(result.as_ref().map(|value| inspected(value, ())).map_err(Debugged::new)))
        }
    [T: Debug + 'a, E: Inspect<V> + 'a, V: 'a] Fallback<((), (V,)), i32> for Result<T, E> =
        |result| -> Accepted<Bare<Result<Debugged<'a, T>, Inspected<'a, E, V>>>> {
            Accepted(Bare(result.as_ref().map(Debugged::new).map_err(|error| inspected(error, ()))))
        }
    [T: Fallback<'a, (V, W), i32>, V, W] Fallback<(V, W), i32> for &T =
        |reference| -> T::Outcome { T::fall_back(reference) }

    [T: HoldsWrapper<Path> + ?Sized + 'a, Path, Via] Fallback<((Path, Via),), i32> for T =
        |value| -> Unchecked<'a, T, Via> { Unchecked(value, PhantomData) }
}

/// Prints a `Result` whose value or error has already been converted to a field.
impl<A: Field, B: Field> Unpadded for Result<A, B> {
    #[inline]
    fn print_unpadded<O: Output>(self, out: &mut O) -> usize {
        match self {
            Ok(value) => run!("Ok(%)", out, value),
            Err(error) => run!("Err(%)", out, error),
        }
    }
}

/// A [`Rounded`] or a [`Fixed`], or a type that contains one and whose other parts can be printed.
/// `Path` only keeps the impls from overlapping.
///
/// Both wrappers implement `Debug` for any contents, so the first impl above would print
/// `Rounded(position, 2)` and round nothing. If such a type has no `Inspect` impl, the wrapper is to
/// blame, and the type must be refused.
pub trait HoldsWrapper<Path> {}

impl<T> HoldsWrapper<()> for Rounded<T> {}
/// In generic code, `Fixed<T>` may well hold an integer, so it is left to `Debug`. The bound `Unpin`
/// tells the two cases apart: the compiler proves it for a known type, but not for a parameter.
impl<T: Unpin> HoldsWrapper<()> for Fixed<T> {}
impl<T: Deref<Target: Sequence + HoldsWrapper<P>>, P> HoldsWrapper<Through<P>> for T {}
impl<T: Container<First: HoldsWrapper<P>, Rest: Inspect<V>> + ?Sized, P, V> HoldsWrapper<(P, V)>
    for T
{
}
impl<T: Container<Rest: HoldsWrapper<P>, First: Inspect<V>> + ?Sized, P, V> HoldsWrapper<((), V, P)>
    for T
{
}
impl<T: Container<First: HoldsWrapper<P>, Rest: HoldsWrapper<Q>> + ?Sized, P, Q>
    HoldsWrapper<((P, Q),)> for T
{
}

/// The result of `take` for a value that holds a wrapper, but has no `Inspect` impl. The second step
/// of the check refuses the value, unless it is a [`RoundedPointer`].
pub struct Unchecked<'a, T: ?Sized, Via>(&'a T, PhantomData<Via>);

impl<'a, T: RoundedPointer<'a, Via> + ?Sized, Via> NotFloat for Unchecked<'a, T, Via> {
    type Value = T::Field;

    #[inline]
    fn accept(self) -> T::Field {
        self.0.field()
    }
}
