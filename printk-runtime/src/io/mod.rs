//! The places where a byte can go: the hooks, a UART driver or a sink.

pub mod adapter;
pub mod driver;
pub mod ending;
pub mod hook;
pub mod route;
pub mod sink;
