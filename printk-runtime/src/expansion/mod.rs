//! What the macros' expansions call.

pub mod borrow;
pub mod call;
pub mod check;
