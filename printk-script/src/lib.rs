#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

pub mod code;
mod encoding;
mod levels;
mod mark;
mod pairs;
mod spell;

pub use encoding::Encoding;
pub use levels::LEVELS;
pub use mark::Mark;
pub use pairs::PAIRS;
pub use spell::{spell, spelled_length};
