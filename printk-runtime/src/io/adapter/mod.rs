//! Wrappers that let a writer from another crate be a `Sink`, or the driver of a `Device`.

pub mod fmt;
#[cfg(feature = "embedded-io")]
pub mod io;
mod lossy;
#[cfg(feature = "embedded-hal-nb")]
pub mod nb;
