//! A console in memory. `docs/architecture.md` has the job of each file.

mod definition;
mod drain;
mod hand;
mod loan;
mod notice;
mod queue;
mod taking;

pub use definition::Ring;
pub use drain::{HookDrain, flush_through, send_through};
pub use taking::Drained;
