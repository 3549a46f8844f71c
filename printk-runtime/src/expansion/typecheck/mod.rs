//! The traits that check a call's arguments. They steer the compiler to the right impl, or to the
//! right error message, and leave no code in the program.
//!
//! Start with [`check`], which explains the two steps that every argument goes through, and then
//! read [`value`], which explains how one impl is preferred over another.

pub mod borrow;
pub mod check;
pub mod early_rank;
#[cfg(feature = "debug-fallback")]
mod fallback;
pub mod fixed_lint;
mod float;
pub mod value;
mod wrapper;
