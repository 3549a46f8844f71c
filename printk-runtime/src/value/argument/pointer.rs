//! The argument types of `%p`.

use core::ptr::{self, NonNull};

/// A type that `%p` takes.
pub trait Pointer {
    /// Returns the address to print.
    fn address(&self) -> usize;
}

macro_rules! pointers {
    ($($([$($generics:tt)*])? for $Type:ty = |$value:pat_param| $address:expr;)*) => {$(
        impl<$($($generics)*)?> Pointer for $Type {
            #[inline]
            fn address(&self) -> usize {
                let $value = self;
                $address
            }
        }
    )*};
}

pointers! {
    [T: ?Sized] for *const T = |pointer| pointer.addr();
    [T: ?Sized] for *mut T = |pointer| pointer.addr();
    [T: ?Sized] for NonNull<T> = |pointer| pointer.addr().get();
    [T: ?Sized] for &T = |reference| ptr::from_ref::<T>(reference).addr();
    [T: ?Sized] for &mut T = |reference| ptr::from_ref::<T>(reference).addr();
    for usize = |&address| address;
}
