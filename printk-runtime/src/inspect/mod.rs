//! Values under `%v`, and the fields of a type with `#[derive(Print)]`, printed as `{:?}` prints them.

#![allow(
    clippy::inline_always,
    reason = "a field costs its type one call, as an argument does"
)]

#[cfg(atomics)]
mod atomics;
mod compound;
mod definition;
mod leaves;
mod quoted;
mod simple;

pub use definition::{AnyValue, FloatFree, Inspect, Inspected, Padded};
#[cfg(feature = "derive")]
pub use simple::ByPrint;
