//! The output that collects printed bytes in a span of memory.

mod storage;
mod writing;

pub(super) use storage::{Consumer, ErasedSink, enable_eager_sinks};
pub use storage::{Window, with_buffer};
