//! The user's own types under `%s`.

mod custom;
mod definition;
mod display;

pub use definition::Print;
pub use display::{AsDebug, AsDisplay};
