//! Lines with a level: `pr_info!` and its kin, and `log` records.

mod assertions;
pub mod clock;
pub mod filter;
mod macros;
pub mod prefix;
