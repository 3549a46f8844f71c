//! What a HAL would provide for QEMU's `mps2-an521`, which has two Cortex-M33 cores: a way to start
//! the second core, a UART, and a critical section that covers both cores.

#![no_std]

mod spin_lock;
pub mod uart;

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

/// Returns 0 on the first core, and 1 on the second.
#[must_use]
pub fn core_number() -> u32 {
    // SAFETY: the board has this register.
    unsafe { CPU_ID.read_volatile() }
}

/// Stops the calling core, and leaves the other core running.
pub fn park() -> ! {
    loop {
        cortex_m::asm::wfi();
    }
}
