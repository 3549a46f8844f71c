//! Methods that every type has, because only a method call picks between copying and borrowing.

use core::num::{NonZero, Wrapping};

/// As a method, this copies a `Copy` argument and borrows any other, so nothing is ever moved.
pub trait CopyOrBorrow: Copy {
    /// Returns `self`.
    #[doc(hidden)] // Or editors offer it on every argument.
    #[inline]
    fn __printk_copy(self) -> Self {
        self
    }
}

impl<T: Copy> CopyOrBorrow for T {}

/// [`CopyOrBorrow`] for `%x`, which copies only a number: an array may be large, and its copy links `memcpy`.
pub trait CopyNumber: Copy {
    /// Returns `self`.
    #[doc(hidden)] // Or editors offer it on every argument.
    #[inline]
    fn __printk_copy_number(self) -> Self {
        self
    }
}

macro_rules! integers {
    ($($Type:ty)*) => {$(
        impl CopyNumber for $Type {}
        impl CopyNumber for NonZero<$Type> {}
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl CopyNumber for bool {}
impl<T: ?Sized> CopyNumber for &T {}
impl<T: CopyNumber> CopyNumber for Option<T> {}
impl<T: CopyNumber> CopyNumber for Wrapping<T> {}

/// As a method, this borrows a sink just as `write!` would.
pub trait BorrowMutably {
    /// Returns `self`.
    #[doc(hidden)] // Or editors offer it on every argument.
    #[inline]
    fn __printk_borrow(&mut self) -> &mut Self {
        self
    }
}

impl<T: ?Sized> BorrowMutably for T {}
