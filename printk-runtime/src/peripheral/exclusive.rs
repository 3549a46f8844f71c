//! Shared state that survives re-entry.
//!
//! A critical section is not enough: it nests, so a driver that prints gets in again, and it does
//! not keep out an NMI, a fault or a panic handler.

use core::cell::UnsafeCell;
use core::sync::atomic::{AtomicBool, AtomicUsize, Ordering, compiler_fence};

/// A value that one caller at a time may use. One that interrupts another is refused.
pub struct Exclusive<T> {
    /// Not a `RefCell`, whose flag the compiler need not write before the value is used.
    in_use: AtomicBool,
    value: UnsafeCell<T>,
}

// SAFETY: `try_with` lends the value to one caller at a time, as a mutex does.
unsafe impl<T: Send> Sync for Exclusive<T> {}

impl<T> Exclusive<T> {
    pub const fn new(value: T) -> Self {
        Self {
            in_use: AtomicBool::new(false),
            value: UnsafeCell::new(value),
        }
    }

    /// Runs `action` in a critical section. `None` if this call interrupted another.
    pub fn try_with<R>(&self, action: impl FnOnce(&mut T) -> R) -> Option<R> {
        critical_section::with(|_| {
            if self.in_use.load(Ordering::Acquire) {
                return None;
            }
            self.in_use.store(true, Ordering::Relaxed);
            compiler_fence(Ordering::SeqCst);
            let _release = Release(&self.in_use);
            // SAFETY: the section keeps out other threads and cores, so any other caller is a
            // handler nested in this one. Before the store it has finished by now; after the store
            // it sees the flag. The fence keeps every use of the value after the store.
            Some(action(unsafe { &mut *self.value.get() }))
        })
    }
}

/// Clears the flag, even when a panic unwinds.
struct Release<'a>(&'a AtomicBool);

impl Drop for Release<'_> {
    fn drop(&mut self) {
        self.0.store(false, Ordering::Release);
    }
}

/// A wrapping count that needs no compare-and-swap.
///
/// An NMI that adds to it in the middle of another addition is not counted. So bytes refused on
/// re-entry have a tally of their own, which ordinary code never adds to.
pub struct Tally(AtomicUsize);

impl Tally {
    pub const fn new() -> Self {
        Self(AtomicUsize::new(0))
    }

    #[inline]
    pub fn add_one(&self) {
        critical_section::with(|_| self.0.store(self.get().wrapping_add(1), Ordering::Relaxed));
    }

    #[inline]
    pub fn get(&self) -> usize {
        self.0.load(Ordering::Relaxed)
    }
}
