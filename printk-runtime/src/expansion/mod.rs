//! What the macros' expansions call.

pub mod check;
mod cursor;
mod plain;
pub mod script;
mod words;
pub mod writer;

use core::ffi::c_int;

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

/// Runs the body of `printk_atomic!`.
#[inline]
pub fn critical_section(print: impl FnOnce() -> usize) -> usize {
    critical_section::with(|_| print())
}

/// What an input hook returns for `byte`.
#[inline]
pub fn poll_result(byte: Option<u8>) -> c_int {
    byte.map_or(-1, c_int::from)
}
