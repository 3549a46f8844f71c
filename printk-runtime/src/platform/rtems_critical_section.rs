//! Implements `critical-section` for RTEMS with a POSIX spin lock.
//!
//! Taking a spin lock masks the current processor's interrupts. Critical sections must nest, but
//! taking the lock twice deadlocks, so `OWNER` records which processor holds the lock.
//!
//! An interrupt that the kernel does not mask, such as an NMI, must not enter the critical section.
//! It could arrive after `LOCK` is taken and before `OWNER` is set, and would then deadlock.

use critical_section::RawRestoreState;

use super::atomic::Shared;
use super::rtems_spin_lock::{SpinLock, pthread_spin_lock, pthread_spin_unlock};

unsafe extern "C" {
    safe fn rtems_scheduler_get_processor() -> u32;
}

const NOBODY: usize = 0;

static LOCK: SpinLock = SpinLock::new();
/// The result of [`this_processor`] on the processor that holds `LOCK`, or [`NOBODY`].
static OWNER: Shared = Shared::new(NOBODY);
/// The number of nested critical sections that the owner is in.
///
/// The restore state cannot hold this, because the program chooses its type, which may be `()`.
static DEPTH: Shared = Shared::new(0);

/// Returns a number that identifies the current processor, and is never [`NOBODY`].
///
/// The result is valid only while interrupts are masked. At other times the scheduler may move the
/// task to another processor.
fn this_processor() -> usize {
    (rtems_scheduler_get_processor() as usize).wrapping_add(1)
}

/// Returns whether the current processor is already in the critical section.
fn is_held_here() -> bool {
    // Interrupts must be masked during the comparison. Taking a local lock masks them, and never
    // waits, because no other code can reach the lock.
    let interrupt_mask = SpinLock::new();
    // SAFETY: `interrupt_mask` starts unlocked, and is unlocked again before it is dropped.
    unsafe {
        pthread_spin_lock(&interrupt_mask);
        let is_owner = OWNER.get() == this_processor();
        pthread_spin_unlock(&interrupt_mask);
        is_owner
    }
}

struct KernelCriticalSection;

critical_section::set_impl!(KernelCriticalSection);

// SAFETY: `LOCK` keeps out the other processors and orders memory accesses. Holding it masks
// interrupts, which keeps out this processor's other tasks and its handlers. `is_held_here` cannot
// be wrongly true, because only a processor itself stores its number in `OWNER`.
unsafe impl critical_section::Impl for KernelCriticalSection {
    #[allow(
        clippy::default_trait_access,
        clippy::semicolon_if_nothing_returned,
        reason = "`RawRestoreState` is `()` unless the program chooses another type"
    )]
    unsafe fn acquire() -> RawRestoreState {
        if !is_held_here() {
            // SAFETY: this processor does not hold `LOCK`, so it is not taking the lock twice.
            unsafe { pthread_spin_lock(&LOCK) };
            OWNER.set(this_processor());
        }
        DEPTH.set(DEPTH.get().wrapping_add(1));
        Default::default()
    }

    unsafe fn release(_state: RawRestoreState) {
        DEPTH.set(DEPTH.get().wrapping_sub(1));
        if DEPTH.get() == 0 {
            OWNER.set(NOBODY);
            // SAFETY: `DEPTH` is 0, so this call ends the outermost critical section, which took
            // `LOCK` on this processor.
            unsafe { pthread_spin_unlock(&LOCK) };
        }
    }
}
