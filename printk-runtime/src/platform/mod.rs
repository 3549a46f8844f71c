//! What differs between targets, and the small helpers that every other layer uses.

pub mod atomic;
pub mod copy;
#[cfg(feature = "rtems-critical-section")]
pub mod rtems_critical_section;
pub mod utf8;
