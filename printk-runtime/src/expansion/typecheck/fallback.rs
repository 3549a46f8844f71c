//! The feature `debug-fallback`: uses `Debug` to print a value that has no `Inspect` impl.

use core::fmt::Debug;

use super::check::Accepted;
use super::wrapper::{HoldsWrapper, Unchecked};
use crate::engine::field::Bare;
use crate::value::inspect::{Debugged, Inspect, Inspected, MixedResult};

/// A value that can be printed with the help of `Debug`. [`value`](super::value) explains `Rank`.
pub trait Fallback<'a, Via, Rank> {
    /// The input of the second step of the [`check`](super::check).
    type Outcome;

    /// Converts the value.
    fn fall_back(&'a self) -> Self::Outcome;
}

impl<'a, T: Debug + ?Sized + 'a> Fallback<'a, (), u8> for T {
    type Outcome = Accepted<Debugged<'a, T>>;

    #[inline]
    fn fall_back(&'a self) -> Self::Outcome {
        Accepted(Debugged::new(self))
    }
}

/// This impl is preferred to the one above, so `Debug` never prints a misused `Rounded` or `Fixed`.
impl<'a, T: HoldsWrapper<Path> + ?Sized + 'a, Path, Via> Fallback<'a, ((Path, Via),), i32> for T {
    type Outcome = Unchecked<'a, T, Via>;

    #[inline]
    fn fall_back(&'a self) -> Self::Outcome {
        Unchecked::new(self)
    }
}

/// Implements [`Fallback`] for a `Result` in which one of the two types has an `Inspect` impl. That
/// type is printed by its `Inspect` impl, so it does not need `Debug`. These impls have the rank
/// `i32`, and so are preferred to the `Debug` impl of the whole `Result`.
macro_rules! mixed_results {
    ($([$($bounds:tt)*] $Via:ty = ($Ok:ty, $Err:ty);)*) => {$(
        impl<'a, $($bounds)*, V: 'a> Fallback<'a, $Via, i32> for Result<T, E> {
            type Outcome = Accepted<Bare<MixedResult<$Ok, $Err>>>;

            #[inline]
            fn fall_back(&'a self) -> Self::Outcome {
                Accepted(Bare(MixedResult(self.as_ref().map(<$Ok>::new).map_err(<$Err>::new))))
            }
        }
    )*};
}

mixed_results! {
    [T: Inspect<V> + 'a, E: Debug + 'a] ((V,), ()) = (Inspected<'a, T, V>, Debugged<'a, E>);
    [T: Debug + 'a, E: Inspect<V> + 'a] ((), (V,)) = (Debugged<'a, T>, Inspected<'a, E, V>);
}

/// A reference to such a `Result`.
impl<'a, T: Fallback<'a, (V, W), i32>, V, W> Fallback<'a, (V, W), i32> for &T {
    type Outcome = T::Outcome;

    #[inline]
    fn fall_back(&'a self) -> Self::Outcome {
        T::fall_back(self)
    }
}
