//! Loads and stores of a variable that handlers share, on every core.

use core::sync::atomic::{AtomicPtr, AtomicUsize};

/// A relaxed load and a releasing store.
///
/// For SPARC V8 the compiler turns even these into calls to a library that firmware does not have.
/// There they are volatile accesses, which that processor performs whole and in order.
pub trait Shared {
    type Value;

    fn get(&self) -> Self::Value;

    fn set(&self, value: Self::Value);
}

macro_rules! shared {
    ($($Atomic:ty: $Value:ty),*) => {$(
        #[cfg(not(target_arch = "sparc"))]
        impl Shared for $Atomic {
            type Value = $Value;

            #[inline]
            fn get(&self) -> $Value {
                self.load(core::sync::atomic::Ordering::Relaxed)
            }

            #[inline]
            fn set(&self, value: $Value) {
                self.store(value, core::sync::atomic::Ordering::Release);
            }
        }

        #[cfg(target_arch = "sparc")]
        impl Shared for $Atomic {
            type Value = $Value;

            #[inline]
            fn get(&self) -> $Value {
                // SAFETY: it is an aligned word, and every access to it is one instruction.
                unsafe { self.as_ptr().read_volatile() }
            }

            #[inline]
            fn set(&self, value: $Value) {
                core::sync::atomic::compiler_fence(core::sync::atomic::Ordering::Release);
                // SAFETY: as in `get`.
                unsafe { self.as_ptr().write_volatile(value) }
            }
        }
    )*};
}

shared!(AtomicPtr<()>: *mut (), AtomicUsize: usize);
