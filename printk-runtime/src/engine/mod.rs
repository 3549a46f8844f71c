//! Turns a compiled format and its values into bytes.

pub mod field;
pub mod layout;
pub mod output;
pub mod script;
pub mod untyped;
