//! Consoles that have state: a UART that is owned, or a ring in memory.

#[cfg(any(feature = "embedded-io", feature = "embedded-hal-nb"))]
pub mod device;
mod exclusive;
#[cfg(feature = "embedded-io")]
pub mod io;
#[cfg(feature = "embedded-hal-nb")]
pub mod nb;
pub mod ring;
