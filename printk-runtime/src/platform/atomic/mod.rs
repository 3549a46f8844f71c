//! Types for state that tasks, interrupt handlers and fault handlers share. They work on cores with
//! and without atomic instructions.

mod exclusive;
mod shared;
mod slot;

pub use exclusive::{Exclusive, Tally};
#[allow(
    unused_imports,
    reason = "some features and targets use only a few of these"
)]
pub use shared::{Shared, acquire, keep_order, release};
pub use slot::{Function, Slot};
