//! Atomic loads, stores and fences that work on every supported core.

use core::cell::UnsafeCell;
use core::sync::atomic::{Ordering, compiler_fence, fence};

/// A word that several contexts may load and store, with relaxed ordering.
///
/// The type uses `core`'s atomics where it can, and volatile accesses in three cases. First, some
/// targets have no atomics in `core`. Second, on SPARC V8 the compiler turns atomics into calls to
/// a library that firmware does not have. Third, on AVR the compiler can miscompile an atomic load:
/// it may overwrite the address with the low byte before it has loaded the high byte.
#[repr(transparent)]
pub struct Shared<T = usize>(UnsafeCell<T>);

impl<T> Shared<T> {
    pub const fn new(value: T) -> Self {
        Self(UnsafeCell::new(value))
    }
}

macro_rules! words {
    ($($Value:ty: $Atomic:ident),*) => {$(
        // SAFETY: `get` and `set` never see or leave a half-written value. Each is atomic, or is a
        // volatile access that the core performs whole, or on AVR is a read that is repeated.
        unsafe impl Sync for Shared<$Value> {}
        // SAFETY: the value is a plain number or address, and this type never dereferences it.
        unsafe impl Send for Shared<$Value> {}
        impl core::panic::RefUnwindSafe for Shared<$Value> {}

        impl Shared<$Value> {
            #[inline]
            pub fn get(&self) -> $Value {
                #[cfg(atomics)]
                if !cfg!(any(target_arch = "avr", target_arch = "sparc")) {
                    // SAFETY: `self.0` is aligned, and on this target every access to it is atomic.
                    let atomic = unsafe { core::sync::atomic::$Atomic::from_ptr(self.0.get()) };
                    return atomic.load(Ordering::Relaxed);
                }
                // SAFETY: `self.0` is aligned, and `set` cannot be interrupted halfway on these
                // cores.
                let read = || unsafe { self.0.get().read_volatile() };
                loop {
                    // AVR reads one byte at a time, and an interrupt may store a new value between
                    // the two bytes. So read until two results agree.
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
                    // SAFETY: `self.0` is aligned, and on this target every store to it is atomic.
                    let atomic = unsafe { core::sync::atomic::$Atomic::from_ptr(self.0.get()) };
                    return atomic.store(value, Ordering::Relaxed);
                }
                // SAFETY: `self.0` is aligned. These cores store an aligned word in one step, and
                // in program order.
                unsafe { self.0.get().write_volatile(value) }
            }
        }
    )*};
}

words!(*mut (): AtomicPtr, usize: AtomicUsize);
#[cfg(all(feature = "rtt", target_pointer_width = "64"))]
words!(u32: AtomicU32);

impl Shared<*mut ()> {
    /// Stores `new` and returns the previous value, atomically.
    #[cfg(all(target_has_atomic = "ptr", not(target_arch = "sparc")))]
    pub fn swap(&self, new: *mut ()) -> *mut () {
        // SAFETY: `self.0` is aligned, and on this target every store to it is atomic.
        unsafe { core::sync::atomic::AtomicPtr::from_ptr(self.0.get()) }.swap(new, Ordering::AcqRel)
    }

    /// Stores `new` and returns the previous value, on a core without compare-and-swap.
    ///
    /// This is not atomic, so two calls that race may both return the same previous value.
    #[cfg(any(not(target_has_atomic = "ptr"), target_arch = "sparc"))]
    pub fn swap(&self, new: *mut ()) -> *mut () {
        let before = self.get();
        release();
        self.set(new);
        before
    }
}

/// A release fence: other observers see all earlier stores before they see any later store.
#[inline]
pub fn release() {
    order(Ordering::Release);
}

/// An acquire fence: no later load or store is performed before an earlier load.
#[inline]
#[cfg_attr(not(feature = "rtt"), allow(dead_code))]
pub fn acquire() {
    order(Ordering::Acquire);
}

/// Emits a fence. `ordering` must not be `Relaxed`.
#[inline(always)]
#[allow(
    clippy::inline_always,
    reason = "unless `ordering` is a constant, `fence` links a panic for `Relaxed`"
)]
fn order(ordering: Ordering) {
    // These targets either have a single core or never reorder the accesses that matter here, so it
    // is enough to restrain the compiler. `fence` would call a library routine on them.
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

/// Stops the compiler from moving a load or a store across this call. It emits no instruction.
#[inline(always)]
#[allow(
    clippy::inline_always,
    reason = "the body is no instructions, so a call would be pure cost"
)]
pub fn keep_order() {
    // On these targets even `compiler_fence` becomes a call to a library routine. An empty `asm!`
    // block that may access memory has the same effect on the compiler.
    #[cfg(all(not(atomics), any(target_arch = "arm", target_arch = "msp430")))]
    // SAFETY: the block contains no instructions.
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
