//! The ready-made panic handler of the feature `panic-handler`. It masks interrupts, prints the
//! report and spins. In RTEMS it prints the report and shuts the system down.

use core::panic::PanicInfo;

use super::report::print_panic;
use crate::platform::atomic::Shared;

/// The number of panics that are reported. If printing the first panic causes a second panic, the
/// second report may explain the problem. A third panic means that printing itself panics.
const MOST_REPORTS: usize = 2;

/// The number of times that the handler has been entered.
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
    // The first panic that prints nothing still shuts the system down. Any panic after that comes
    // from an RTEMS fatal extension, and shutting down again would only run that extension again.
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
    // SAFETY: the format is a NUL-terminated string with no `%`, so `rtems_panic` reads no further
    // arguments.
    unsafe { rtems_panic(c"Rust panic\n".as_ptr()) }
}

/// Masks interrupts, so that their handlers neither print into the report nor keep running in a
/// broken program.
///
/// On RISC-V the instruction traps outside machine mode, and a program cannot find out its own
/// mode. So this does nothing on 64-bit RISC-V, where firmware often runs in supervisor mode. On
/// 32-bit RISC-V, the feature `panic-handler` is documented to work only in machine mode.
#[cfg(not(kernel))]
fn mask_interrupts() {
    // SAFETY: each instruction only masks interrupts, and touches no memory. Without the privilege
    // for that, Arm ignores the instruction. RISC-V raises an illegal-instruction exception, which
    // loses the report but is not undefined behaviour.
    #[allow(unused_unsafe, reason = "on other architectures the block is empty")]
    unsafe {
        // Atomic instructions and `cpsid` both arrived with Armv6, so `atomics` tells whether the
        // core has `cpsid`.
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

/// Masks IRQs on a core older than Armv6. The Thumb instructions of those cores cannot access the
/// status register, so this function is compiled as Arm code.
#[cfg(all(not(kernel), target_arch = "arm", not(atomics)))]
#[instruction_set(arm::a32)]
#[inline(never)]
unsafe fn mask_on_early_arm() {
    // SAFETY: the instructions set only the I bit (0x80) of the CPSR, which masks IRQs, and they
    // change no other register except the declared scratch register.
    unsafe {
        core::arch::asm!("mrs {0}, cpsr", "orr {0}, {0}, #0x80", "msr cpsr_c, {0}", out(reg) _, options(nostack));
    }
}
