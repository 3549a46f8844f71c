//! Shared state that stays valid when a print interrupts another print.
//!
//! A critical section alone does not give exclusive access, for two reasons. Critical sections
//! nest, so a driver that prints from inside a print enters again. And a critical section does not
//! keep out an NMI, a fault handler or a panic handler.

use core::cell::UnsafeCell;

use critical_section::CriticalSection;

use super::shared::{Shared, keep_order};

/// A value that only one caller may use at a time.
///
/// A caller that interrupts the current user is refused. Waiting would deadlock, because the
/// interrupted code cannot continue until the interrupting code returns.
#[repr(C)] // Keeps `in_use` at offset 0, which the shortest load and store instructions can reach.
pub struct Exclusive<T> {
    /// Non-zero while a caller is using `value`.
    ///
    /// A `RefCell` would not do. Its flag is an ordinary variable, so the compiler may delay or
    /// omit the store, and an NMI would then find the flag clear.
    in_use: Shared,
    value: UnsafeCell<T>,
}

// SAFETY: `try_in` gives only one caller at a time access to `value`, as a mutex does.
unsafe impl<T: Send> Sync for Exclusive<T> {}

impl<T> Exclusive<T> {
    pub const fn new(value: T) -> Self {
        Self {
            in_use: Shared::new(0),
            value: UnsafeCell::new(value),
        }
    }

    /// Runs `action` on the value in a critical section. Returns `None` if the value is in use.
    pub fn try_with<R>(&self, action: impl FnOnce(&mut T) -> R) -> Option<R> {
        critical_section::with(|section| self.try_in(section, action))
    }

    /// Like [`try_with`](Self::try_with), for a caller that is already in a critical section.
    #[inline]
    pub fn try_in<R>(
        &self,
        _section: CriticalSection<'_>,
        action: impl FnOnce(&mut T) -> R,
    ) -> Option<R> {
        if self.in_use.get() != 0 {
            return None;
        }
        // Any non-zero value would do. The address of `self` is already in a register, so storing
        // it saves an instruction.
        self.in_use.set(core::ptr::from_ref(self).addr());
        keep_order();
        let _release = Release(&self.in_use);
        // SAFETY: the critical section keeps out other threads and cores, so any other caller is a
        // handler that interrupts this call. A handler that arrived before `in_use` was set has
        // returned by now. A handler that arrives later sees `in_use` and leaves `value` alone.
        // `keep_order` stops the compiler from moving an access to `value` before the store.
        Some(action(unsafe { &mut *self.value.get() }))
    }
}

/// Clears the `in_use` flag when it is dropped, so that the flag is also cleared if a panic
/// unwinds.
struct Release<'a>(&'a Shared);

impl Drop for Release<'_> {
    fn drop(&mut self) {
        keep_order();
        self.0.set(0);
    }
}

/// A wrapping counter that works on cores without compare-and-swap.
///
/// An addition is a load and a store in a critical section. If an NMI adds between the two, the
/// NMI's addition is lost. For that reason a console counts the bytes that it refuses from a nested
/// print in a separate `Tally`, which ordinary code never adds to.
pub struct Tally(Shared);

impl Tally {
    pub const fn new() -> Self {
        Self(Shared::new(0))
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
