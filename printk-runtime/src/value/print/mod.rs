//! The [`Print`] trait for the user's own types, and the wrappers that print fractions and
//! `core::fmt` values.

mod as_string;
mod big_decimal;
mod display;
mod fixed;
mod float_digits;
mod fraction;
mod number;
#[cfg(feature = "derive")]
mod parameter;
mod print_trait;
mod rounded;

pub use as_string::Whole;
pub use display::{AsDebug, AsDisplay};
pub use fixed::Fixed;
pub use number::Number;
#[cfg(feature = "derive")]
pub use parameter::TextParameter;
pub use print_trait::Print;
pub use rounded::{Rounded, round_alike};
