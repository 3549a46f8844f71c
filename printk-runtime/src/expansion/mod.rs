//! What the macros' expansions call.

pub mod assertion;
mod blame;
pub mod borrow;
pub mod call;
pub mod check;
mod composite;
#[cfg(feature = "derive")]
pub mod derive;
pub mod doubt;
#[cfg(feature = "debug-fallback")]
mod fallback;
mod float;
#[cfg(all(feature = "rtt", target_os = "none", not(feature = "panic-handler")))]
mod message;
pub mod value;
