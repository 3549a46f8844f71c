//! A variable that holds a function pointer, and that any context may read or write.

use core::marker::PhantomData;

use super::shared::{Shared, release};

/// A function pointer type that a [`Slot`] can hold.
///
/// # Safety
///
/// `Option<Self>` must have the layout of a raw pointer, with null for `None`.
pub unsafe trait Function: Copy {}

// SAFETY: an `Option` of a function pointer is a pointer, with null for `None`.
unsafe impl<A> Function for extern "C" fn(A) {}
// SAFETY: an `Option` of a function pointer is a pointer, with null for `None`.
unsafe impl<R> Function for extern "C" fn() -> R {}
// SAFETY: an `Option` of a function pointer is a pointer, with null for `None`.
unsafe impl Function for fn(&[u8]) {}
// SAFETY: an `Option` of a function pointer is a pointer, with null for `None`.
unsafe impl Function for fn(&mut dyn FnMut()) {}
// SAFETY: an `Option` of a function pointer is a pointer, with null for `None`.
unsafe impl<R> Function for fn() -> R {}

/// An atomic `Option<F>`. It has the layout of a C function pointer, so C can define the variable.
#[repr(transparent)]
pub struct Slot<F> {
    /// Always either null or a valid `F`.
    pointer: Shared<*mut ()>,
    function: PhantomData<F>,
}

/// Converts between the two representations. `transmute` refuses a type that depends on `F`.
union FunctionOrPointer<F: Function> {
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
        // A relaxed load is enough, and C's read of a hook is no stronger. The function's code
        // never changes, and the function must synchronise any data that it uses.
        let pointer = self.pointer.get();
        // SAFETY: `pointer` came from the slot, so it is null or an `F`. Both are valid as
        // `Option<F>`.
        unsafe { FunctionOrPointer { pointer }.function }
    }

    #[inline]
    pub fn set(&self, function: Option<F>) {
        release();
        self.pointer.set(Self::to_pointer(function));
    }

    pub fn replace(&self, function: Option<F>) -> Option<F> {
        let pointer = self.pointer.swap(Self::to_pointer(function));
        // SAFETY: `pointer` came from the slot, so it is null or an `F`. Both are valid as
        // `Option<F>`.
        unsafe { FunctionOrPointer { pointer }.function }
    }

    const fn to_pointer(function: Option<F>) -> *mut () {
        // SAFETY: `F: Function` guarantees that `function` has the layout of a pointer.
        unsafe { FunctionOrPointer { function }.pointer }
    }
}
