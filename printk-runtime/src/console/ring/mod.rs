//! A console in memory. `docs/architecture.md` has the job of each file.

mod buffer;
mod fault_copy;
mod flush;
mod in_flight;
mod notice;
mod queue;
mod reading;

pub use buffer::Ring;
pub use flush::{HookDrain, flush_through, send_through};
pub use reading::Drained;
