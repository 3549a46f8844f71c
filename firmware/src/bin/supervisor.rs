//! Panics in RISC-V's supervisor mode, with the handler that the manual gives for that mode.

#![no_std]
#![no_main]

use core::panic::PanicInfo;

use printk_runtime::{print_panic, set_output_char};

#[panic_handler]
fn panic(info: &PanicInfo<'_>) -> ! {
    riscv::interrupt::supervisor::disable();
    print_panic(info);
    loop {
        core::hint::spin_loop();
    }
}

extern "C" fn in_supervisor_mode() -> ! {
    set_output_char(Some(firmware::board::transmit));
    panic!("the last words")
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    /// Lets the lower modes read, write and execute all memory below `pmpaddr0`.
    const ALL_ACCESS: usize = 0x0F;
    const RETURN_TO_SUPERVISOR: usize = 1 << 11;
    // SAFETY: the image starts in machine mode. `mret` continues in a function that never returns.
    unsafe {
        core::arch::asm!(
            "csrw pmpaddr0, {end}",
            "csrw pmpcfg0, {access}",
            "csrw mstatus, {status}",
            "csrw mepc, {entry}",
            "mret",
            end = in(reg) usize::MAX,
            access = in(reg) ALL_ACCESS,
            status = in(reg) RETURN_TO_SUPERVISOR,
            entry = in(reg) in_supervisor_mode,
            options(noreturn),
        );
    }
}
