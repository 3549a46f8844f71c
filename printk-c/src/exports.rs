//! The C symbols. `rtems/bspIo.h` documents them.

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
/// `text` is null or a C string.
#[unsafe(no_mangle)]
unsafe extern "C" fn putk(text: *const c_char) -> c_int {
    // SAFETY: the caller's promise.
    to_int(printk!("%s\n", unsafe { CStrPtr::new(text) }))
}

/// The body of the three formatting directives in `shim.c`.
///
/// # Safety
///
/// `format` is null or a C string, and `list` holds the arguments that it asks for.
#[unsafe(no_mangle)]
unsafe extern "C" fn printk_c_format(format: *const c_char, list: *mut VaList) -> c_int {
    let bytes = if format.is_null() {
        b"(fmt null)\n"
    } else {
        // SAFETY: the caller's promise.
        unsafe { before_nul(format.cast()) }
    };
    // SAFETY: the caller's promise.
    to_int(vprintk_from(bytes, unsafe { VaArguments::new(list) }))
}

/// Not `CStr::from_ptr`, which needs a C library's `strlen`; volatile, or this would become one.
///
/// # Safety
///
/// `start` is a C string that lasts for `'a`.
unsafe fn before_nul<'a>(start: *const u8) -> &'a [u8] {
    let mut end = start;
    // SAFETY: the caller's promise.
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
