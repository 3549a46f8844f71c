//! A call's values, each with the emitter that prints it.

#![allow(
    clippy::inline_always,
    reason = "holds a hook's flash and stack at `opt-level = \"z\"`"
)]

mod definition;
mod emitters;

pub use definition::{Field, Plain, Visitor};
pub use emitters::{Address, Bare, Decimal, Hex, Numeral, Prefixed, Specified, between_texts};
