//! What the test images share. The support for the board is in `firmware/second-core`.

#![no_std]

use core::sync::atomic::AtomicU32;
use core::sync::atomic::Ordering::Relaxed;

pub use second_core::SecondCore;

/// Counts the critical sections that the second core has taken. The test's probe reads it.
#[unsafe(no_mangle)]
static HEARTBEATS: AtomicU32 = AtomicU32::new(0);

/// Shows the probe that this core can still take a critical section.
pub fn heartbeat() {
    critical_section::with(|_| HEARTBEATS.fetch_add(1, Relaxed));
}
