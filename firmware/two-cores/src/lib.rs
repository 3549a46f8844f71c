//! Starts the second Cortex-M33 of the MPS2 AN521, and implements a critical section for both
//! cores.

#![no_std]

use core::sync::atomic::AtomicU32;
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};

use cortex_m::interrupt;
use cortex_m::register::primask;

/// Reads as the number of the core that reads it.
const CPU_ID: *const u32 = 0x5001_F000 as _;
/// The address of the second core's vector table.
const INITSVTOR1: *mut u32 = 0x5002_1114 as _;
/// A core waits in reset while its bit is set here.
const CPUWAIT: *mut u32 = 0x5002_1118 as _;

/// The start of a vector table for the second core.
#[repr(C, align(512))]
pub struct SecondCore {
    stack_top: u32,
    reset: extern "C" fn() -> !,
}

impl SecondCore {
    pub const fn new(reset: extern "C" fn() -> !) -> Self {
        Self {
            stack_top: 0x3820_0000,
            reset,
        }
    }

    /// Lets the second core out of reset.
    #[allow(clippy::cast_possible_truncation, reason = "addresses have 32 bits")]
    pub fn start(&'static self) {
        // SAFETY: the board has these registers, and `self` names a stack that nothing else uses.
        unsafe {
            INITSVTOR1.write_volatile(core::ptr::from_ref(self).addr() as u32);
            CPUWAIT.write_volatile(0);
        }
    }
}

/// Counts the critical sections that the second core has taken. The test's probe reads it.
#[unsafe(no_mangle)]
static HEARTBEATS: AtomicU32 = AtomicU32::new(0);

/// Shows the probe that this core can still take a critical section.
pub fn heartbeat() {
    critical_section::with(|_| HEARTBEATS.fetch_add(1, Relaxed));
}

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
        // SAFETY: the board has this register.
        let core = unsafe { CPU_ID.read_volatile() } + 1;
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
