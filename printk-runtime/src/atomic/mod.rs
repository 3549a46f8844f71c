//! State that tasks, interrupts and fault handlers share, on cores with or without compare-and-swap.

mod exclusive;
mod relaxed;
mod slot;

pub use exclusive::{Exclusive, Tally};
#[allow(unused_imports, reason = "only some features need it")]
pub use relaxed::Relaxed;
pub use slot::Slot;
