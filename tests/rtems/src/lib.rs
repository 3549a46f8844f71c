//! The Rust part of an RTEMS application. `init.c` calls it.

#![no_std]

use core::ffi::c_int;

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

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    printk_runtime::print_panic(info);
    loop {
        core::hint::spin_loop();
    }
}
