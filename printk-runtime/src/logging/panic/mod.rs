//! Prints the report of a panic, and provides the ready-made panic handler.

// The handler exists only on targets with no operating system. Elsewhere the program may link
// `std`, which has its own panic handler, and a program can have only one.
#[cfg(all(feature = "panic-handler", target_os = "none"))]
mod handler;
mod report;

pub use report::print_panic;
