//! Which Rust types can be printed, and what each type prints.
//!
//! `argument` has the built-in types of the C conversions. `print` has the `Print` trait and the
//! wrappers such as `Fixed`. `inspect` has the values that `%v` prints.

pub mod argument;
pub mod inspect;
pub mod print;
