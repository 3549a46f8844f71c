//! The consoles that [`connect!`](crate::connect) takes.

pub mod connect;
#[cfg(any(feature = "embedded-io", feature = "embedded-hal-nb"))]
pub mod device;
mod queue;
pub mod ring;
