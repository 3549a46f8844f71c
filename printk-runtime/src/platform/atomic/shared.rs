//! Loads and stores of a variable that handlers share, on every core.

use core::cell::UnsafeCell;
use core::sync::atomic::{Ordering, compiler_fence, fence};

/// A word with a relaxed load and store.
///
/// They are volatile where `core` has no atomics, and around two faults of the compiler's. For
/// SPARC V8 it turns atomics into calls to a library that firmware does not have. For AVR it may
/// load the low byte over the address that it still needs for the high byte.
#[repr(transparent)]
pub struct Shared<T = usize>(UnsafeCell<T>);

impl<T> Shared<T> {
    pub const fn new(value: T) -> Self {
        Self(UnsafeCell::new(value))
    }
}

macro_rules! words {
    ($($Value:ty: $Atomic:ident),*) => {$(
        // SAFETY: every access is atomic, or on a core that moves an aligned word whole.
        unsafe impl Sync for Shared<$Value> {}
        // SAFETY: it is only a number, as an atomic is.
        unsafe impl Send for Shared<$Value> {}
        impl core::panic::RefUnwindSafe for Shared<$Value> {}

        impl Shared<$Value> {
            #[inline]
            pub fn get(&self) -> $Value {
                #[cfg(atomics)]
                if !cfg!(any(target_arch = "avr", target_arch = "sparc")) {
                    // SAFETY: it is aligned, and every access is atomic.
                    let atomic = unsafe { core::sync::atomic::$Atomic::from_ptr(self.0.get()) };
                    return atomic.load(Ordering::Relaxed);
                }
                // SAFETY: it is aligned, and no store on these cores can be seen half done.
                let read = || unsafe { self.0.get().read_volatile() };
                loop {
                    // On AVR an interrupt may store between the two bytes of one read.
                    let value = read();
                    if !cfg!(target_arch = "avr") || read() == value {
                        return value;
                    }
                }
            }

            #[inline]
            pub fn set(&self, value: $Value) {
                #[cfg(atomics)]
                if !cfg!(target_arch = "sparc") {
                    // SAFETY: it is aligned, and every store is atomic.
                    let atomic = unsafe { core::sync::atomic::$Atomic::from_ptr(self.0.get()) };
                    return atomic.store(value, Ordering::Relaxed);
                }
                // SAFETY: these cores store an aligned word whole, and in program order.
                unsafe { self.0.get().write_volatile(value) }
            }
        }
    )*};
}

words!(*mut (): AtomicPtr, usize: AtomicUsize);
#[cfg(all(feature = "rtt", target_pointer_width = "64"))]
words!(u32: AtomicU32);

impl Shared {
    #[cfg(all(target_has_atomic = "ptr", not(target_arch = "sparc")))]
    #[inline]
    pub fn update(&self, change: impl Fn(usize) -> usize) {
        // SAFETY: it is aligned, and every store is atomic.
        let atomic = unsafe { core::sync::atomic::AtomicUsize::from_ptr(self.0.get()) };
        let mut value = self.get();
        while let Err(found) =
            atomic.compare_exchange_weak(value, change(value), Ordering::Relaxed, Ordering::Relaxed)
        {
            value = found;
        }
    }

    /// Right on one processor, as long as a handler undoes its change before it returns.
    #[cfg(any(not(target_has_atomic = "ptr"), target_arch = "sparc"))]
    #[inline]
    pub fn update(&self, change: impl Fn(usize) -> usize) {
        self.set(change(self.get()));
    }
}

impl Shared<*mut ()> {
    #[cfg(all(target_has_atomic = "ptr", not(target_arch = "sparc")))]
    pub fn swap(&self, new: *mut ()) -> *mut () {
        // SAFETY: it is aligned, and every store is atomic.
        unsafe { core::sync::atomic::AtomicPtr::from_ptr(self.0.get()) }.swap(new, Ordering::AcqRel)
    }

    #[cfg(any(not(target_has_atomic = "ptr"), target_arch = "sparc"))]
    pub fn swap(&self, new: *mut ()) -> *mut () {
        let before = self.get();
        release();
        self.set(new);
        before
    }
}

/// Has what was stored so far seen before the next store.
#[inline]
pub fn release() {
    order(Ordering::Release);
}

/// Has what is loaded next be no older than the last load.
#[inline]
#[cfg_attr(not(feature = "rtt"), allow(dead_code))]
pub fn acquire() {
    order(Ordering::Acquire);
}

/// `ordering` is not relaxed.
#[inline(always)]
#[allow(
    clippy::inline_always,
    reason = "out of line, a fence links a panic for the ordering that it refuses"
)]
fn order(ordering: Ordering) {
    // These have one core, or keep loads and stores in order. Their fence would be a library routine.
    if cfg!(any(
        not(atomics),
        target_arch = "avr",
        target_arch = "sparc"
    )) {
        keep_order();
    } else {
        fence(ordering);
    }
}

/// Keeps the compiler from moving a load or a store past it.
#[inline(always)]
#[allow(clippy::inline_always, reason = "it emits nothing")]
pub fn keep_order() {
    // Even the compiler's own fence is a library routine there.
    #[cfg(all(not(atomics), any(target_arch = "arm", target_arch = "msp430")))]
    // SAFETY: it is empty.
    unsafe {
        core::arch::asm!("", options(nostack, preserves_flags));
    }
    if cfg!(any(
        atomics,
        not(any(target_arch = "arm", target_arch = "msp430"))
    )) {
        compiler_fence(Ordering::SeqCst);
    }
}
