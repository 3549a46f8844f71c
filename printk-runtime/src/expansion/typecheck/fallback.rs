//! The feature `debug-fallback`: uses `Debug` to print a value that has no `Inspect` impl.

use core::fmt::Debug;

use crate::engine::field::{Bare, Field};
use crate::value::inspect::{Debugged, Inspect, Inspected, MixedResult};

/// A value that can be printed with the help of `Debug`. [`value`](super::value) explains `Rank`.
pub trait Fallback<'a, Via, Rank> {
    /// The field that prints the value.
    type Field: Field;

    /// Converts the value to its field.
    fn fall_back(&'a self) -> Self::Field;
}

impl<'a, T: Debug + ?Sized + 'a> Fallback<'a, (), u8> for T {
    type Field = Debugged<'a, T>;

    #[inline]
    fn fall_back(&'a self) -> Self::Field {
        Debugged::new(self)
    }
}

/// Implements [`Fallback`] for a `Result` in which one of the two types has an `Inspect` impl. That
/// type is printed by its `Inspect` impl, so it does not need `Debug`. These impls have the rank
/// `i32`, and so are preferred to the `Debug` impl of the whole `Result`.
macro_rules! mixed_results {
    ($([$($bounds:tt)*] $Via:ty = ($Ok:ty, $Err:ty);)*) => {$(
        impl<'a, $($bounds)*, V: 'a> Fallback<'a, $Via, i32> for Result<T, E> {
            type Field = Bare<MixedResult<$Ok, $Err>>;

            #[inline]
            fn fall_back(&'a self) -> Self::Field {
                Bare(MixedResult(self.as_ref().map(<$Ok>::new).map_err(<$Err>::new)))
            }
        }
    )*};
}

mixed_results! {
    [T: Inspect<V> + 'a, E: Debug + 'a] ((V,), ()) = (Inspected<'a, T, V>, Debugged<'a, E>);
    [T: Debug + 'a, E: Inspect<V> + 'a] ((), (V,)) = (Debugged<'a, T>, Inspected<'a, E, V>);
}

impl<'a, T: Fallback<'a, Via, i32>, Via> Fallback<'a, Via, i32> for &T {
    type Field = T::Field;

    #[inline]
    fn fall_back(&'a self) -> Self::Field {
        T::fall_back(self)
    }
}
