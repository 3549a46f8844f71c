//! The types of the hooks.

use core::ffi::c_int;

pub type OutputHook = extern "C" fn(u8);
pub type InputHook = extern "C" fn() -> c_int;

/// Stands for "no hook". Never inlined, so that it has one address.
#[inline(never)]
pub extern "C" fn discard(_byte: u8) {}
