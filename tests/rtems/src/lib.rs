//! The Rust part of an RTEMS application. The C programs beside it call it.

#![no_std]

mod lines;

use core::ffi::c_int;
use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use printk_c as _;
use printk_runtime::{
    Arg, getchark, printk, putk, rtems_putc, set_output_char, set_poll_char, vprintk,
};

#[unsafe(no_mangle)]
extern "C" fn rust_print() -> usize {
    rtems_putc(b'\n');
    printk!("a %d\n%3s\n", 1, "b\n") + vprintk("%c\n", &[Arg::from('c')]) + putk("d")
}

#[unsafe(no_mangle)]
extern "C" fn rust_read() -> c_int {
    getchark().map_or(-1, c_int::from)
}

#[unsafe(no_mangle)]
extern "C" fn rust_set_output(hook: Option<extern "C" fn(u8)>) -> Option<extern "C" fn(u8)> {
    set_output_char(hook)
}

#[unsafe(no_mangle)]
extern "C" fn rust_set_input(
    hook: Option<extern "C" fn() -> c_int>,
) -> Option<extern "C" fn() -> c_int> {
    set_poll_char(hook)
}

#[unsafe(no_mangle)]
extern "C" fn rust_print_high_byte() {
    printk!("%c", 0xC3);
}

static WIDENED: AtomicU32 = AtomicU32::new(0);

extern "C" fn widen<const OFFSET: u32>(byte: u8) {
    WIDENED.store(u32::from(byte).wrapping_add(OFFSET), Relaxed);
}

#[unsafe(no_mangle)]
extern "C" fn rust_install_widening_hook(which: c_int) {
    set_output_char(Some(if which == 0 {
        widen::<0>
    } else {
        widen::<0x100>
    }));
}

#[unsafe(no_mangle)]
extern "C" fn rust_widened() -> u32 {
    WIDENED.load(Relaxed)
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    printk_runtime::print_panic(info);
    loop {
        core::hint::spin_loop();
    }
}
