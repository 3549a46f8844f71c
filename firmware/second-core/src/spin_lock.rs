//! The implementation of `critical-section`. It masks the interrupts of the calling core, and takes
//! a lock that keeps the other core out. Critical sections may be nested.

use core::sync::atomic::AtomicU32;
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};

use cortex_m::interrupt;
use cortex_m::register::primask;

/// One more than the number of the core that holds the lock, or 0.
static OWNER: AtomicU32 = AtomicU32::new(0);

// What `release` has to do.
const NESTED: u8 = 0;
const UNLOCK: u8 = 1;
const UNLOCK_AND_UNMASK: u8 = 2;

struct SpinLock;

critical_section::set_impl!(SpinLock);

// SAFETY: the mask keeps out this core's interrupts, and `OWNER` keeps out the other core.
unsafe impl critical_section::Impl for SpinLock {
    unsafe fn acquire() -> u8 {
        let was_unmasked = primask::read().is_active();
        interrupt::disable();
        let core = crate::core_number() + 1;
        if OWNER.load(Relaxed) == core {
            return NESTED;
        }
        while OWNER.compare_exchange(0, core, Acquire, Relaxed).is_err() {
            core::hint::spin_loop();
        }
        if was_unmasked {
            UNLOCK_AND_UNMASK
        } else {
            UNLOCK
        }
    }

    unsafe fn release(action: u8) {
        if action != NESTED {
            OWNER.store(0, Release);
        }
        if action == UNLOCK_AND_UNMASK {
            // SAFETY: interrupts were on before the outermost critical section, which ends here.
            unsafe { interrupt::enable() };
        }
    }
}
