//! Shared state that survives re-entry.
//!
//! A critical section is not enough: it nests, so a driver that prints gets in again, and it does
//! not keep out an NMI, a fault or a panic handler.

use core::cell::UnsafeCell;

use critical_section::CriticalSection;

use super::shared::{Shared, keep_order};

/// A value that one caller at a time may use. One that interrupts another is refused.
#[repr(C)] // The flag first, where an instruction reaches it.
pub struct Exclusive<T> {
    /// 0 while it is free. Not a `RefCell`, whose flag the compiler need not write before the value is used.
    user: Shared,
    value: UnsafeCell<T>,
}

// SAFETY: `try_with` lends the value to one caller at a time, as a mutex does.
unsafe impl<T: Send> Sync for Exclusive<T> {}

impl<T> Exclusive<T> {
    pub const fn new(value: T) -> Self {
        Self {
            user: Shared::new(0),
            value: UnsafeCell::new(value),
        }
    }

    /// Runs `action` in a critical section. `None` if this call interrupted another.
    pub fn try_with<R>(&self, action: impl FnOnce(&mut T) -> R) -> Option<R> {
        critical_section::with(|section| self.try_in(section, action))
    }

    /// [`try_with`](Self::try_with), in a section that the caller holds.
    #[inline]
    pub fn try_in<R>(
        &self,
        _section: CriticalSection<'_>,
        action: impl FnOnce(&mut T) -> R,
    ) -> Option<R> {
        if self.user.get() != 0 {
            return None;
        }
        // Any value but 0 would do, and this one is in a register already.
        self.user.set(core::ptr::from_ref(self).addr());
        keep_order();
        let _release = Release(&self.user);
        // SAFETY: the section keeps out other threads and cores, so any other caller is a
        // handler nested in this one. Before the store it has finished by now; after the store
        // it sees the flag. The fence keeps every use of the value after the store.
        Some(action(unsafe { &mut *self.value.get() }))
    }
}

/// Clears the flag, even when a panic unwinds.
struct Release<'a>(&'a Shared);

impl Drop for Release<'_> {
    fn drop(&mut self) {
        keep_order();
        self.0.set(0);
    }
}

/// A wrapping count that needs no compare-and-swap.
///
/// An NMI that adds to it in the middle of another addition is not counted. So bytes refused on
/// re-entry have a tally of their own, which ordinary code never adds to.
pub struct Tally(Shared);

impl Tally {
    pub const fn new() -> Self {
        Self(Shared::new(0))
    }

    #[inline]
    pub fn add(&self, count: usize) {
        critical_section::with(|section| self.add_in(section, count));
    }

    #[inline]
    pub fn add_in(&self, _section: CriticalSection<'_>, count: usize) {
        self.0.set(self.get().wrapping_add(count));
    }

    #[inline]
    pub fn get(&self) -> usize {
        self.0.get()
    }
}
