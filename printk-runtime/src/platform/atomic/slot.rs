//! A function pointer that any context may read or write.

use core::marker::PhantomData;

use super::shared::{Shared, release};

/// A function pointer type.
///
/// # Safety
///
/// An `Option` of it is laid out as a pointer, with null for `None`.
pub unsafe trait Function: Copy {}

// SAFETY: Rust promises that of every function pointer.
unsafe impl<A> Function for extern "C" fn(A) {}
// SAFETY: as above.
unsafe impl<R> Function for extern "C" fn() -> R {}
// SAFETY: as above.
unsafe impl Function for fn(&[u8]) {}
// SAFETY: as above.
unsafe impl Function for fn(&mut dyn FnMut(&[u8])) {}
// SAFETY: as above.
unsafe impl Function for fn(&mut dyn FnMut()) {}
// SAFETY: as above.
unsafe impl<R> Function for fn() -> R {}

/// An atomic `Option<F>`, laid out like a C function pointer.
#[repr(transparent)]
pub struct Slot<F> {
    /// Always null, or an `F`.
    pointer: Shared<*mut ()>,
    function: PhantomData<F>,
}

union Either<F: Function> {
    function: Option<F>,
    pointer: *mut (),
}

impl<F: Function> Slot<F> {
    pub const fn new(function: Option<F>) -> Self {
        Self {
            pointer: Shared::new(Self::to_pointer(function)),
            function: PhantomData,
        }
    }

    #[inline]
    pub fn get(&self) -> Option<F> {
        // Relaxed, like C's read: code never changes, and a hook guards its own data.
        let pointer = self.pointer.get();
        // SAFETY: the slot holds null or an `F`, which are the values of this `Option`.
        unsafe { Either { pointer }.function }
    }

    #[inline]
    pub fn set(&self, function: Option<F>) {
        release();
        self.pointer.set(Self::to_pointer(function));
    }

    pub fn replace(&self, function: Option<F>) -> Option<F> {
        let pointer = self.pointer.swap(Self::to_pointer(function));
        // SAFETY: as in `get`.
        unsafe { Either { pointer }.function }
    }

    const fn to_pointer(function: Option<F>) -> *mut () {
        // SAFETY: `Function` promises the layout.
        unsafe { Either { function }.pointer }
    }
}
