//! Methods that every type has, because only a method call picks between copying and borrowing.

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
