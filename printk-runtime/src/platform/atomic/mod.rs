//! State that tasks, interrupts and fault handlers share, on cores with or without atomics.

mod exclusive;
mod shared;
mod slot;

pub use exclusive::{Exclusive, Tally};
#[allow(unused_imports, reason = "only some features and targets need them")]
pub use shared::{Shared, acquire, keep_order, release};
pub use slot::Slot;
