//! Lines with a level: `pr_info!` and its kin, and `log` records.

mod assertions;
pub mod clock;
pub mod filter;
#[cfg(feature = "log")]
pub mod logger;
mod macros;
pub mod panic;
pub mod prefix;
