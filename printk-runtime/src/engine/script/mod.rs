//! Reads the script that the macros compile a call's text to.

#[cfg(all(assembly, target_arch = "arm"))]
pub mod cortex_m;
mod cursor;
pub mod flash;
pub mod line;

pub use cursor::{Cursor, control};
