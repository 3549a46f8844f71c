//! Reads the script that the macros compile a call's text to.

#[cfg(all(assembly, target_arch = "arm"))]
pub mod cortex_m;
mod cursor;
pub mod flash;
pub mod line;
#[cfg(all(assembly, target_arch = "riscv32"))]
pub mod riscv;

pub use cursor::{Cursor, control_character};
