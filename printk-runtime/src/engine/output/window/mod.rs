//! The output that collects printed bytes in a span of memory.

mod storage;
mod writing;

pub(super) use storage::{Behind, TakesBytes, serve_sinks_eagerly};
pub use storage::{Window, with_buffer};
