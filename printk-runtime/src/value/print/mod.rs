//! The user's own types under `%s`.

mod as_string;
mod display;
mod fixed;
mod limited;
#[cfg(feature = "derive")]
mod parameter;
mod print_trait;

pub use as_string::{Whole, write_with};
pub use display::{AsDebug, AsDisplay};
pub use fixed::{Fixed, Number};
#[cfg(feature = "derive")]
pub use parameter::TextParameter;
pub use print_trait::Print;
