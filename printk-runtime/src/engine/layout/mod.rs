//! Turns one value into bytes: digits, sign, prefix and padding.
//!
//! The macros, `vprintk` and calls from C all use this module, so they all print the same text.

pub mod cast;
mod digits;
mod divide;
mod dump;
mod number;
mod padding;
pub mod shortcuts;
mod value;
mod word;

pub use digits::Magnitude;
pub use dump::Dump;
pub use number::with_minus_if;
pub use padding::{padded, repeat};
pub use value::{Erased, Unpadded, Value};
pub use word::Word;
