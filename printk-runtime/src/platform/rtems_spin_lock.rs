//! RTEMS's POSIX spin lock, which is the only lock that every configuration of the kernel has.
//! Taking the lock masks the current processor's interrupts.

#![allow(dead_code, reason = "each feature uses only some of these items")]

use core::cell::UnsafeCell;
use core::ffi::c_int;

/// The kernel's `pthread_spinlock_t`, which has the same size in every configuration. All zeros
/// means unlocked.
#[repr(transparent)]
pub struct SpinLock(UnsafeCell<[u32; 3]>);

// SAFETY: only the kernel's spin lock functions access the contents, and any processor may call
// them.
unsafe impl Sync for SpinLock {}

impl SpinLock {
    pub const fn new() -> Self {
        Self(UnsafeCell::new([0; 3]))
    }
}

unsafe extern "C" {
    pub fn pthread_spin_lock(lock: &SpinLock) -> c_int;
    pub fn pthread_spin_unlock(lock: &SpinLock) -> c_int;
}
