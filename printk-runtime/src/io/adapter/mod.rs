//! Wrappers that make other crates' writers sinks and UARTs.

pub mod fmt;
#[cfg(feature = "embedded-io")]
pub mod io;
mod lossy;
#[cfg(feature = "embedded-hal-nb")]
pub mod nb;
