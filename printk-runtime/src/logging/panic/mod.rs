//! Panics.

// Only where there is no operating system: elsewhere `std` may bring its own.
#[cfg(all(feature = "panic-handler", target_os = "none"))]
mod handler;
mod report;

pub use report::print_panic;
