//! The hook variables when C defines them, as `BSP_output_char` and `BSP_poll_char`.
//!
//! The definitions come from the RTEMS kernel, from the board's C code, or from the defaults in
//! this crate's `c/` folder. `own_hooks.rs` has the same interface for programs without C.

use core::ffi::c_char;

use super::char_sign::{CHook, for_c, from_c, note_replaced};
use super::signature::{InputHook, OutputHook};
use crate::platform::atomic::Slot;

// SAFETY: `rtems/bspIo.h` declares both variables as function pointers of these types, and a `Slot`
// has the layout of a function pointer.
unsafe extern "C" {
    #[link_name = "BSP_output_char"]
    pub safe static OUTPUT: Slot<CHook>;
    #[link_name = "BSP_poll_char"]
    pub safe static INPUT: Slot<InputHook>;
}

// SAFETY: the signatures match the kernel's header, and neither function has a precondition.
#[cfg(kernel)]
unsafe extern "C" {
    safe fn rtems_putc(character: c_char);
    pub safe fn getchark() -> core::ffi::c_int;
}

#[inline]
pub fn output() -> Option<OutputHook> {
    OUTPUT.get().map(from_c)
}

pub fn replace_output(hook: OutputHook) -> Option<OutputHook> {
    // Record the installed hook first. Otherwise `for_c` could reuse that hook's adapter for the
    // new `hook` while C is still calling the adapter.
    if let Some(installed) = OUTPUT.get() {
        note_replaced(installed);
    }
    OUTPUT.replace(Some(for_c(hook))).map(from_c)
}

/// Sends one byte that is not LF. Inside RTEMS, `put_newline` also passes its LF through here.
#[inline]
pub fn put(byte: u8) {
    #[cfg(kernel)]
    rtems_putc(as_char(byte));
    #[cfg(not(kernel))]
    if let Some(hook) = OUTPUT.get() {
        hook(as_char(byte));
    }
}

#[inline]
pub fn put_newline() {
    // The kernel adds the CR itself.
    #[cfg(kernel)]
    put(b'\n');
    #[cfg(not(kernel))]
    if let Some(hook) = OUTPUT.get() {
        hook(as_char(b'\r'));
        hook(as_char(b'\n'));
    }
}

#[inline]
fn as_char(byte: u8) -> c_char {
    c_char::from_ne_bytes([byte])
}
