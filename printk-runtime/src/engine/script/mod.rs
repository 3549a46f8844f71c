//! Reads the script that the macros compile a call's text to.

#[cfg(assembly)]
pub mod assembly;
mod cursor;
pub mod flash;
pub mod line;

pub use cursor::{Cursor, control};
