//! The places where a byte can go: the output hook, a UART driver or a sink.
//!
//! - `hook` holds the functions that send and receive one byte. Every console installs a hook.
//! - `route` holds the console's other functions, which write a slice and flush.
//! - `driver` and `sink` define the traits for a UART and for a destination of `fprintk!`.
//! - `adapter` implements those traits for the writers of other crates.
//! - `ending` has the rule for the last output of a failing program, which must not be buffered.

pub mod adapter;
pub mod driver;
pub mod ending;
pub mod hook;
pub mod route;
pub mod sink;
