//! Log lines with a level and a timestamp, the backend for the `log` crate, the assertion macros,
//! and the report of a panic.

mod assertions;
pub mod clock;
pub mod filter;
#[cfg(feature = "log")]
pub mod logger;
mod macros;
pub mod panic;
pub mod prefix;
