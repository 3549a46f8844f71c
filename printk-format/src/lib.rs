#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod directive;
mod fault;
mod letter;
mod parse;
mod spec;

pub use directive::{Conversion, Directive, Length};
pub use fault::Fault;
pub use parse::{Part, Reader, take_directive, take_text};
pub use spec::{MAX_FIELD, Radix, Sign, Spec};
