//! Loads and stores of a variable that handlers share, on every core.

use core::sync::atomic::{AtomicPtr, AtomicUsize, Ordering};

/// A relaxed load and store, around two faults of the compiler's.
///
/// For SPARC V8 it turns atomics into calls to a library that firmware does not have. For AVR it
/// may load the low byte over the address that it still needs for the high byte.
pub trait Relaxed {
    type Value;

    fn get(&self) -> Self::Value;

    fn set(&self, value: Self::Value);
}

macro_rules! relaxed {
    ($($Atomic:ty: $Value:ty),*) => {$(
        impl Relaxed for $Atomic {
            type Value = $Value;

            #[inline]
            fn get(&self) -> $Value {
                if !cfg!(any(target_arch = "avr", target_arch = "sparc")) {
                    return self.load(Ordering::Relaxed);
                }
                // SAFETY: it is aligned, and no store on these cores can be seen half done.
                let read = || unsafe { self.as_ptr().read_volatile() };
                loop {
                    // On AVR an interrupt may store between the two bytes of one read.
                    let value = read();
                    if cfg!(target_arch = "sparc") || read() == value {
                        return value;
                    }
                }
            }

            #[inline]
            fn set(&self, value: $Value) {
                if !cfg!(target_arch = "sparc") {
                    return self.store(value, Ordering::Relaxed);
                }
                // SAFETY: SPARC stores an aligned word whole, and in program order.
                unsafe { self.as_ptr().write_volatile(value) }
            }
        }
    )*};
}

relaxed!(AtomicPtr<()>: *mut (), AtomicUsize: usize);
