//! What the macros' expansions call.

pub mod borrow;
pub mod call;
pub mod check;
#[cfg(feature = "derive")]
pub mod derive;
