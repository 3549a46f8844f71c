//! The window: an output that collects printed bytes in a span of memory.
//!
//! For `snprintk!` the memory is the caller's buffer, and bytes that do not fit are dropped.
//! Otherwise the memory is an array on the stack, which is flushed to a sink or to the console.
//!
//! `storage.rs` defines the window and flushes it. `writing.rs` has the methods that fill it.

mod storage;
mod writing;

pub(super) use storage::{Consumer, ErasedSink, enable_eager_sinks};
pub use storage::{Window, with_buffer};
