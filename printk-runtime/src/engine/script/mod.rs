//! Reads scripts at run time.
//!
//! A script is the constant byte string that the macros compile a call's format to. It holds the
//! text, and a one-byte mark wherever a value goes. Its last byte is a stop code. On 16-bit and
//! 32-bit cores, one byte can stand for a common pair of characters. `printk_script::code` lists all
//! the codes.

#[cfg(all(assembly, target_arch = "arm"))]
pub mod cortex_m;
mod cursor;
mod encoding;
pub mod flash;
pub mod line;
#[cfg(all(assembly, target_arch = "riscv32"))]
pub mod riscv;

pub use cursor::{Cursor, RUN, control_character};
pub use encoding::{ENCODING, IS_PLAIN};
