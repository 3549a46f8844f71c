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
    set_output_char(Some(match which {
        0 => widen::<0>,
        1 => widen::<0x100>,
        _ => widen::<0x200>,
    }));
}

/// Saves the console and puts it back around each of many hooks, then around them all.
#[unsafe(no_mangle)]
extern "C" fn rust_swap_hooks() {
    macro_rules! hooks {
        ($($offset:literal)*) => { [$(widen::<$offset> as extern "C" fn(u8)),*] };
    }
    let hooks = hooks!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26);
    for hook in hooks {
        let console = set_output_char(Some(hook));
        set_output_char(console);
    }
    let saved = hooks.map(|hook| set_output_char(Some(hook)));
    for hook in saved.into_iter().rev() {
        set_output_char(hook);
    }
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
