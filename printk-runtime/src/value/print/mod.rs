//! The user's own types under `%s`.

mod custom;
mod definition;
mod display;
mod fixed;
mod limited;
#[cfg(feature = "derive")]
mod parameter;

pub use custom::{Whole, write_with};
pub use definition::Print;
pub use display::{AsDebug, AsDisplay};
pub use fixed::{Fixed, Number};
#[cfg(feature = "derive")]
pub use parameter::TextParameter;
