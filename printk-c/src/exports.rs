//! The functions that C calls, apart from those in `shim.c`. `rtems/bspIo.h` documents them.

use core::ffi::{c_char, c_int, c_void};

use printk_runtime::__private::{poll, vprintk_from};
use printk_runtime::{CStrPtr, printk};

use crate::arguments::{VaArguments, VaList};

#[unsafe(no_mangle)]
extern "C" fn rtems_putc(character: c_char) {
    printk_runtime::rtems_putc(u8::from_ne_bytes(character.to_ne_bytes()));
}

#[unsafe(no_mangle)]
extern "C" fn rtems_put_char(character: c_int, context: *mut c_void) {
    printk_runtime::rtems_put_char(character, context);
}

#[unsafe(no_mangle)]
extern "C" fn getchark() -> c_int {
    poll()
}

/// # Safety
///
/// `text` must be null or point to a NUL-terminated string.
#[unsafe(no_mangle)]
unsafe extern "C" fn putk(text: *const c_char) -> c_int {
    // SAFETY: the caller guarantees that `text` is null or a NUL-terminated string.
    to_int(printk!("%s\n", unsafe { CStrPtr::new(text) }))
}

/// Does the work of `printk`, `vprintk` and `rtems_printk_printer`, which are in `shim.c`.
///
/// # Safety
///
/// `format` must be null or point to a NUL-terminated string. `list` must hold the arguments that
/// the format asks for.
#[unsafe(no_mangle)]
unsafe extern "C" fn printk_c_format(format: *const c_char, list: *mut VaList) -> c_int {
    let bytes = if format.is_null() {
        b"(fmt null)\n"
    } else {
        // SAFETY: `format` is not null, so the caller guarantees a NUL-terminated string.
        unsafe { before_nul(format.cast()) }
    };
    // SAFETY: the caller guarantees that `list` holds the arguments that `format` asks for.
    to_int(vprintk_from(bytes, unsafe { VaArguments::new(list) }))
}

/// Returns the bytes of the C string at `start`, without the NUL.
///
/// `CStr::from_ptr` calls `strlen`, and firmware may have no C library. The reads are volatile
/// because the optimiser would otherwise turn the loop into a call to `strlen` too.
///
/// # Safety
///
/// `start` must point to a NUL-terminated string that stays valid and unchanged for `'a`.
unsafe fn before_nul<'a>(start: *const u8) -> &'a [u8] {
    let mut end = start;
    // SAFETY: `end` stops at the NUL, so every byte from `start` to `end` is in the string.
    unsafe {
        while end.read_volatile() != 0 {
            end = end.add(1);
        }
        core::slice::from_raw_parts(start, end.addr().wrapping_sub(start.addr()))
    }
}

fn to_int(count: usize) -> c_int {
    count.try_into().unwrap_or(c_int::MAX)
}
