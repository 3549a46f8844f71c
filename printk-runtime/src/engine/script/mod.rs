//! Reads scripts at run time.
//!
//! A script is the constant byte string that the macros compile a call's format to. It holds the
//! text, in which one byte can stand for a common pair of characters, and a one-byte mark wherever
//! a value goes. Its last byte is a stop code. `printk_script::code` lists all the codes.

#[cfg(all(assembly, target_arch = "arm"))]
pub mod cortex_m;
mod cursor;
pub mod flash;
pub mod line;
#[cfg(all(assembly, target_arch = "riscv32"))]
pub mod riscv;

pub use cursor::{Cursor, control_character};
