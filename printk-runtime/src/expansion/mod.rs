//! What the macros' expansions call.

pub mod assertion;
pub mod call;
#[cfg(feature = "derive")]
pub mod derive;
mod failure;
pub mod typecheck;
