//! The hooks, where C owns them: the RTEMS kernel, the board's code, or the defaults in `c/`.

use super::slot::Slot;
use super::{InputHook, OutputHook};

// SAFETY: `rtems/bspIo.h` declares these as function pointers of the hooks' types, which is the
// layout of a `Slot`.
unsafe extern "C" {
    #[link_name = "BSP_output_char"]
    pub safe static OUTPUT: Slot<OutputHook>;
    #[link_name = "BSP_poll_char"]
    pub safe static INPUT: Slot<InputHook>;
}

#[cfg(not(kernel))]
#[inline]
pub fn output() -> OutputHook {
    OUTPUT.get().unwrap_or(super::discard)
}

// SAFETY: these are the kernel's signatures, and any context may call them.
#[cfg(kernel)]
unsafe extern "C" {
    safe fn rtems_putc(byte: u8);
    pub safe fn getchark() -> core::ffi::c_int;
}

#[cfg(kernel)]
#[inline]
pub fn output() -> OutputHook {
    rtems_putc
}
