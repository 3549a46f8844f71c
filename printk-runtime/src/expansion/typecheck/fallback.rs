//! The ways to print a value that has none of its own.

use core::fmt::Debug;

use crate::engine::field::{Bare, Field};
use crate::value::inspect::{Debugged, Inspect, Inspected, Sides};

/// A value that `Debug` can help to print. `Rank` is as in `value`.
pub trait Fallback<'a, Via, Rank> {
    /// What prints it.
    type Field: Field;

    /// Converts the value.
    fn fall_back(&'a self) -> Self::Field;
}

impl<'a, T: Debug + ?Sized + 'a> Fallback<'a, (), u8> for T {
    type Field = Debugged<'a, T>;

    #[inline]
    fn fall_back(&'a self) -> Self::Field {
        Debugged::new(self)
    }
}

/// Lets one side of a `Result` keep its own way, and so do without `Debug`.
macro_rules! sides {
    ($([$($bounds:tt)*] $Via:ty = ($Ok:ty, $Err:ty);)*) => {$(
        impl<'a, $($bounds)*, V: 'a> Fallback<'a, $Via, i32> for Result<T, E> {
            type Field = Bare<Sides<$Ok, $Err>>;

            #[inline]
            fn fall_back(&'a self) -> Self::Field {
                Bare(Sides(self.as_ref().map(<$Ok>::new).map_err(<$Err>::new)))
            }
        }
    )*};
}

sides! {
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
