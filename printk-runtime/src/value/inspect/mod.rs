//! Prints values in the form that `{:?}` gives them, without `core::fmt`.
//!
//! This code serves `%v`, the assertions, the fields of a type with `#[derive(Print)]`, and lists
//! under `%x`. [`Inspect`] is the central trait, and the other files implement it for one group of
//! types each.

#![allow(
    clippy::inline_always,
    reason = "once inlined, printing a value is a single call of a shared emitter"
)]

#[cfg(atomics)]
mod atomics;
mod compound;
mod core_types;
#[cfg(any(feature = "debug-fallback", feature = "derive"))]
mod debugged;
mod decimals;
mod hex_lists;
mod inspect_trait;
mod primitives;
mod quoted;

#[cfg(feature = "derive")]
pub use compound::Parts;
pub use compound::{Container, Sequence};
#[cfg(any(feature = "debug-fallback", feature = "derive"))]
pub use debugged::Debugged;
pub use decimals::{Decimals, Single};
pub use hex_lists::{EachInteger, HoldsIntegers};
pub use inspect_trait::{AnyValue, Inspect, Inspected, Padded, inspected};
#[cfg(feature = "derive")]
pub use primitives::ByPrint;
