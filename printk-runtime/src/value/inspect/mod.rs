//! Values under `%v`, the fields of a type with `#[derive(Print)]`, and lists under `%x`, shaped as by `{:?}`.

#![allow(
    clippy::inline_always,
    reason = "a field costs its type one call, as an argument does"
)]

#[cfg(atomics)]
mod atomics;
mod compound;
#[cfg(any(feature = "debug-fallback", feature = "derive"))]
mod debugged;
mod definition;
mod leaves;
mod numbers;
mod quoted;
#[cfg(feature = "debug-fallback")]
mod sides;
mod simple;

pub use compound::Sequence;
#[cfg(any(feature = "debug-fallback", feature = "derive"))]
pub use debugged::Debugged;
pub use definition::{AnyValue, Inspect, Inspected, Padded};
pub use numbers::{Each, Many};
#[cfg(feature = "debug-fallback")]
pub use sides::Sides;
#[cfg(feature = "derive")]
pub use simple::ByPrint;
