//! The traits that check a call's arguments. They steer the compiler to the right impl, or to the
//! right error message, and leave no code in the program.

pub mod borrow;
pub mod check;
mod composite;
pub mod derive_hint;
pub mod early_rank;
#[cfg(feature = "debug-fallback")]
mod fallback;
pub mod fixed_lint;
mod float;
pub mod value;
