//! The consoles, which are the places that printed text can go, and the macro
//! [`connect!`](crate::connect), which chooses one of them.

pub mod abilities;
#[cfg(all(feature = "capture", hosted))]
pub mod capture;
pub mod connect;
pub mod device;
pub mod ring;
#[cfg(feature = "rtt")]
pub mod rtt;
mod rtt_options;
#[cfg(semihosting)]
pub mod semihosting;
pub mod writer;
