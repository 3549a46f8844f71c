//! Lets an expansion copy or borrow an argument without knowing the argument's type.
//!
//! A macro cannot see types, but a method call borrows its receiver automatically where that is
//! needed. So each trait here has one method that returns `self`, and the expansion calls that
//! method on the argument. The methods are `#[doc(hidden)]` so that editors do not suggest them.

use core::num::{NonZero, Wrapping};

/// Copies an argument that is `Copy`, and borrows any other argument, so nothing is moved.
///
/// The copy lets a user print a field of a packed struct or a `static mut`, which must not be
/// borrowed. For a type that is not `Copy`, the compiler finds the impl for its reference.
pub trait CopyOrBorrow: Copy {
    /// Returns `self`.
    #[doc(hidden)]
    #[inline]
    fn __printk_copy(self) -> Self {
        self
    }
}

impl<T: Copy> CopyOrBorrow for T {}

/// Like [`CopyOrBorrow`], but copies only numbers.
///
/// `%x` uses this trait because it also accepts arrays. An array may be large, and copying it
/// would link `memcpy`.
pub trait CopyNumber: Copy {
    /// Returns `self`.
    #[doc(hidden)]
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

/// Borrows the sink of `fprintk!` mutably, in the same way as `write!` borrows its destination.
pub trait BorrowMutably {
    /// Returns `self`.
    #[doc(hidden)]
    #[inline]
    fn __printk_borrow(&mut self) -> &mut Self {
        self
    }
}

impl<T: ?Sized> BorrowMutably for T {}
