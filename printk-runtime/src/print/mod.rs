//! The user's own types under `%s`.

mod custom;
mod definition;
mod display;
mod fixed;
mod limited;

#[cfg(feature = "derive")]
pub use custom::Whole;
pub use custom::write_with;
pub use definition::Print;
pub use display::{AsDebug, AsDisplay};
pub use fixed::Fixed;
