//! Says whether a panic halts this core, which decides what the report of a panic may do.

/// Whether the ready-made panic handler is in use. If so, the program never continues after a
/// report.
pub const PANIC_HALTS: bool = cfg!(all(feature = "panic-handler", target_os = "none"));

/// Whether a report waits for the probe when the RTT buffer is full, even in a mode that normally
/// drops bytes.
///
/// Waiting does no harm once the ready-made panic handler is certain to halt this core. RTEMS is
/// the exception, because its fatal extensions must still run after the report.
#[cfg(feature = "rtt")]
pub const REPORTS_WAIT: bool = PANIC_HALTS && !cfg!(kernel);
