//! The types of the hooks.

use core::ffi::c_int;

/// Sends one byte.
pub type OutputHook = extern "C" fn(u8);
/// Returns a received byte, from 0 to 255, or -1 if no byte is waiting.
pub type InputHook = extern "C" fn() -> c_int;

/// The hook that is installed in place of `None`.
///
/// `set_output_char` recognises this function by its address. `inline(never)` stops the compiler
/// from making copies of the function with other addresses.
#[inline(never)]
pub extern "C" fn discard(_byte: u8) {}
