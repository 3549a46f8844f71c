//! The hooks, where C owns them: the RTEMS kernel, the board's code, or the defaults in `c/`.

use core::ffi::c_char;

use super::char_sign::{CHook, for_c, from_c, keep};
use super::signature::{InputHook, OutputHook};
use crate::platform::atomic::Slot;

// SAFETY: `rtems/bspIo.h` declares these as function pointers of these types, which is the layout
// of a `Slot`.
unsafe extern "C" {
    #[link_name = "BSP_output_char"]
    pub safe static OUTPUT: Slot<CHook>;
    #[link_name = "BSP_poll_char"]
    pub safe static INPUT: Slot<InputHook>;
}

// SAFETY: these are the kernel's signatures, and any context may call them.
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
    // First, or `hook` might be given the adapter that is in use.
    if let Some(installed) = OUTPUT.get() {
        keep(installed);
    }
    OUTPUT.replace(Some(for_c(hook))).map(from_c)
}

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
