//! Runs what the macros compile a call to: a script, and a field for each of its marks.

mod cursor;
mod destination;
mod field;
pub mod flash;

pub use cursor::Cursor;
pub use destination::{Destination, Unpadded};
pub use field::{Address, Bare, Decimal, Field, Hex, Specified};
