//! The lowest layer: code that differs between targets, and small helpers for the other layers.

pub mod atomic;
pub mod copy;
#[cfg(feature = "rtems-critical-section")]
pub mod rtems_critical_section;
pub mod utf8;
