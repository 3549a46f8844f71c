//! Masks interrupts for the ready-made panic handler, so that their handlers neither print into the
//! report nor keep running in a broken program.

/// Masks this processor's interrupts for good, by taking a spin lock that no other code can reach.
#[cfg(kernel)]
pub fn mask_interrupts() {
    use super::rtems_spin_lock::{SpinLock, pthread_spin_lock};

    // SAFETY: the lock starts unlocked, and the kernel keeps no pointer to it.
    unsafe { pthread_spin_lock(&SpinLock::new()) };
}

/// Masks this core's interrupts for good.
///
/// On RISC-V the instruction traps outside machine mode, and a program cannot find out its own
/// mode. So this does nothing on 64-bit RISC-V, where firmware often runs in supervisor mode. On
/// 32-bit RISC-V, the feature `panic-handler` is documented to work only in machine mode.
#[cfg(not(kernel))]
#[inline]
pub fn mask_interrupts() {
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
