//! A call's values, each with the emitter that prints it.

#![allow(
    clippy::inline_always,
    reason = "holds a hook's flash and stack at `opt-level = \"z\"`"
)]

mod emitters;
mod field_trait;
mod literal;

pub use emitters::{Address, Bare, Decimal, Hex, Numeral, Prefixed, Specified, between_texts};
pub use field_trait::{Field, Visitor};
pub(crate) use literal::{run, script};
