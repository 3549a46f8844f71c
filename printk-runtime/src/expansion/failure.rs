//! Prints the log line of a failed assertion, and then panics.

use crate::engine::output::{ConsoleOutput, with_console};
use crate::io::ending::print_report;

/// The line of a failed assertion. It is used as a trait object, so that all assertions share one
/// copy of [`report_and_panic`].
pub trait Report {
    /// Prints the whole line, from its timestamp to its newline.
    fn print(&self, out: &mut ConsoleOutput<'_>);
}

/// Prints `report` in the same way as a panic's report, and then panics at the caller's location.
///
/// The panic's message is a plain string, which links no `core::fmt`.
#[cold]
#[inline(never)]
#[track_caller]
pub fn report_and_panic(report: &dyn Report) -> ! {
    #[cfg(all(feature = "rtt", target_os = "none", not(feature = "panic-handler")))]
    let dropped_before = crate::console::rtt::rtt_dropped();

    print_report(|| with_console(|out| report.print(out)));

    // RTT drops the line if its buffer is full. The program's own panic handler may be one that
    // waits for a probe, so in that case the handler gets the line as the panic's message.
    #[cfg(all(feature = "rtt", target_os = "none", not(feature = "panic-handler")))]
    assert!(
        crate::console::rtt::rtt_dropped() == dropped_before,
        "{report}"
    );
    panic!("see the error above")
}

#[cfg(all(feature = "rtt", target_os = "none", not(feature = "panic-handler")))]
impl core::fmt::Display for dyn Report + '_ {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let mut sink = crate::io::adapter::fmt::Fmt(formatter);
        crate::engine::output::with_buffered_sink(&mut sink, |out| self.print(out))
    }
}
