//! What the macros' expansions call.

pub mod assertion;
pub mod call;
#[cfg(feature = "derive")]
pub mod derive;
#[cfg(all(feature = "rtt", target_os = "none", not(feature = "panic-handler")))]
mod message;
pub mod typecheck;
