//! The fields of a type with `#[derive(Print)]`, printed as `{:?}` prints them.

#![allow(
    clippy::inline_always,
    reason = "a field costs its type one call, as an argument does"
)]

mod compound;
mod definition;
mod quoted;
mod simple;

pub use definition::{FloatFree, Inspect, Inspected, Parameter};
pub use simple::ByPrint;
