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
#[cfg(feature = "debug-fallback")]
mod mixed_result;
mod primitives;
mod punctuation;
mod quoted;
mod rounded_parts;

pub use compound::Sequence;
#[cfg(any(feature = "debug-fallback", feature = "derive"))]
pub use debugged::Debugged;
pub use decimals::{RoundEach, WithDecimals};
pub use hex_lists::{EachInteger, HoldsIntegers};
pub use inspect_trait::{AnyValue, Inspect, Inspected, Padded};
#[cfg(feature = "debug-fallback")]
pub use mixed_result::MixedResult;
#[cfg(feature = "derive")]
pub use primitives::ByPrint;
