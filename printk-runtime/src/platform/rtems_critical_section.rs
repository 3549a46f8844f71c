//! `critical-section` for RTEMS, on the one lock that every configuration of the kernel has.
//!
//! A spin lock masks its processor's interrupts, but deadlocks if it is taken twice. So the section
//! remembers which processor holds it. An interrupt that the kernel does not mask must stay out: it may
//! land between the lock and that note.

use core::cell::UnsafeCell;
use core::ffi::c_int;

use critical_section::RawRestoreState;

use crate::platform::atomic::Shared;

/// The kernel's `pthread_spinlock_t`. Zeros are a lock that is free.
#[repr(transparent)]
struct SpinLock(UnsafeCell<[u32; 3]>);

// SAFETY: only the kernel touches it, and that is what it is for.
unsafe impl Sync for SpinLock {}

impl SpinLock {
    const fn new() -> Self {
        Self(UnsafeCell::new([0; 3]))
    }
}

unsafe extern "C" {
    fn pthread_spin_lock(lock: &SpinLock) -> c_int;
    fn pthread_spin_unlock(lock: &SpinLock) -> c_int;
    safe fn rtems_scheduler_get_processor() -> u32;
}

const NOBODY: usize = 0;

static LOCK: SpinLock = SpinLock::new();
static OWNER: Shared = Shared::new(NOBODY);
/// Counted here, since the program chooses the type of the restore state.
static DEPTH: Shared = Shared::new(0);

/// Never [`NOBODY`]. It holds only while interrupts are masked: a task may move to another.
fn this_processor() -> usize {
    (rtems_scheduler_get_processor() as usize).wrapping_add(1)
}

fn is_held_here() -> bool {
    // Nobody else can take this one. It only masks interrupts.
    let own = SpinLock::new();
    // SAFETY: it is free, and is released before it is dropped.
    unsafe {
        pthread_spin_lock(&own);
        let is_owner = OWNER.get() == this_processor();
        pthread_spin_unlock(&own);
        is_owner
    }
}

struct Section;

critical_section::set_impl!(Section);

// SAFETY: the lock keeps out other processors and orders memory, and masking keeps out this one's
// tasks and interrupts. Only a processor's own stores can make `OWNER` equal to its number.
unsafe impl critical_section::Impl for Section {
    #[allow(
        clippy::default_trait_access,
        clippy::semicolon_if_nothing_returned,
        reason = "the type is `()` unless the program chooses another"
    )]
    unsafe fn acquire() -> RawRestoreState {
        if !is_held_here() {
            // SAFETY: this processor does not hold it.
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
            // SAFETY: this is the outermost section, which took it.
            unsafe { pthread_spin_unlock(&LOCK) };
        }
    }
}
