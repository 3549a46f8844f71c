//! The ready-made panic handler.

use core::panic::PanicInfo;

use super::report::print_panic;
use crate::platform::atomic::Shared;

/// A second panic may explain the first. A third means that printing is what panics.
const MOST_REPORTS: usize = 2;

static PANICS: Shared = Shared::new(0);

#[panic_handler]
fn panic(info: &PanicInfo<'_>) -> ! {
    #[cfg(not(kernel))]
    mask_interrupts();
    let earlier = PANICS.get();
    PANICS.set(earlier.saturating_add(1));
    if earlier < MOST_REPORTS {
        print_panic(info);
    }
    // Any later panic comes from a fatal extension, which this would only run again.
    #[cfg(kernel)]
    if earlier <= MOST_REPORTS {
        end_the_system();
    }
    loop {
        core::hint::spin_loop();
    }
}

#[cfg(kernel)]
fn end_the_system() -> ! {
    unsafe extern "C" {
        fn rtems_panic(format: *const core::ffi::c_char, ...) -> !;
    }
    // SAFETY: the format is a C string with no directive.
    unsafe { rtems_panic(c"Rust panic\n".as_ptr()) }
}

/// Stops handlers from printing over the report, and from running on in a broken program.
///
/// Not on 64-bit RISC-V, where firmware often runs in a mode in which the instruction would trap.
#[cfg(not(kernel))]
fn mask_interrupts() {
    // SAFETY: each only masks interrupts, and is ignored or allowed where firmware runs.
    #[allow(unused_unsafe, reason = "some targets have none of these")]
    unsafe {
        // On Arm, atomics and `cps` both came with version 6.
        #[cfg(all(target_arch = "arm", atomics))]
        core::arch::asm!("cpsid i", options(nostack));
        #[cfg(all(target_arch = "arm", not(atomics)))]
        mask_on_early_arm();
        #[cfg(target_arch = "riscv32")]
        core::arch::asm!("csrci mstatus, 8", options(nostack));
        #[cfg(target_arch = "avr")]
        core::arch::asm!("cli", options(nostack));
        #[cfg(target_arch = "msp430")]
        core::arch::asm!("dint", "nop", options(nostack));
    }
}

/// Its Thumb code cannot reach the status register.
#[cfg(all(not(kernel), target_arch = "arm", not(atomics)))]
#[instruction_set(arm::a32)]
#[inline(never)]
unsafe fn mask_on_early_arm() {
    // SAFETY: it only sets the bit that masks IRQ.
    unsafe {
        core::arch::asm!("mrs {0}, cpsr", "orr {0}, {0}, #0x80", "msr cpsr_c, {0}", out(reg) _, options(nostack));
    }
}
