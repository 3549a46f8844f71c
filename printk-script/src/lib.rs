#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

pub mod code;
mod levels;
mod mark;
mod pairs;

pub use levels::LEVELS;
pub use mark::Mark;
pub use pairs::PAIRS;
