//! The consoles that [`connect!`](crate::connect) takes.

pub mod abilities;
pub mod connect;
pub mod device;
mod queue;
pub mod ring;
#[cfg(feature = "rtt")]
pub mod rtt;
#[cfg(semihosting)]
pub mod semihosting;
