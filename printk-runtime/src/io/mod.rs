//! The places where a byte can go: the output hook, a UART driver or a sink.
//!
//! - `hook` holds the functions that send and receive one byte. Every console installs a hook.
//! - `route` holds the console's other functions, which write a slice and flush.
//! - `driver` and `sink` define the traits for a UART and for a destination of `fprintk!`.
//! - `adapter` implements those traits for the writers of other crates.
//! - `ending` records that the program is about to stop, so that output must not be buffered.
//! - `halting` says whether a panic halts the core, in which case its report may wait for a probe.

pub mod adapter;
pub mod driver;
pub mod ending;
pub mod halting;
pub mod hook;
pub mod route;
pub mod sink;
