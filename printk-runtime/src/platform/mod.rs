//! The lowest layer: code that differs between targets, and small helpers for the other layers.

pub mod atomic;
pub mod copy;
#[cfg(all(feature = "panic-handler", target_os = "none"))]
pub mod interrupts;
#[cfg(feature = "rtems-critical-section")]
pub mod rtems_critical_section;
#[cfg(any(kernel, feature = "rtems-critical-section"))]
mod rtems_spin_lock;
pub mod utf8;
