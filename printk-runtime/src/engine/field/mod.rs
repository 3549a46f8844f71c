//! The fields, which wrap a call's values, and the emitters that print them.
//!
//! The macros wrap each argument in a field such as [`Decimal`] or [`Hex`], according to its
//! directive. The field's type selects an emitter: a function that prints the value and the text
//! around it. The text comes from the call's script, which is its compiled format.

#![allow(
    clippy::inline_always,
    reason = "saves flash and stack with a byte hook at `opt-level = \"z\"`"
)]

mod emitters;
mod field_trait;
mod literal;

pub use emitters::{Address, Bare, Decimal, Hex, Numeral, Prefixed, Specified, between_texts};
pub use field_trait::{Field, Visitor};
pub(crate) use literal::{run, script};
