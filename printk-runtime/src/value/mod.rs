//! Which Rust types can be printed, and what each type prints.

pub mod argument;
pub mod inspect;
pub mod print;
