//! Records whether the program is *ending*, which means that it has faulted or is about to panic.
//!
//! No interrupt or task will empty a ring after that, so each print must send its own bytes.
//! [`stop_buffering`] sets the state until the next `connect!`. [`print_report`] sets it only while
//! the report of a panic or an assertion is printed, because the program may catch the panic and
//! continue. With the ready-made panic handler, the state stays set. The ring and `Device` read the
//! state.

use crate::io::halting::PANIC_HALTS;
use crate::io::route;
use crate::platform::atomic::{Shared, Slot};

/// 0 while the program runs normally. The lowest bit is [`STOPPED`], and the higher bits
/// count the reports that are being printed.
///
/// If a program never writes this variable, link-time optimisation removes the code that tests it.
static STATE: Shared = Shared::new(0);
/// Set by [`stop_buffering`], and when a report begins if [`PANIC_HALTS`].
const STOPPED: usize = 1;
/// Added for each report that is being printed, unless [`PANIC_HALTS`].
const ONE_REPORT: usize = 2;

type Runner = fn(&mut dyn FnMut());

/// Runs a closure inside a critical section. The call goes through a pointer because a program with
/// no ring may have no critical-section implementation, and must still link.
static RUN_EXCLUSIVELY: Slot<Runner> = Slot::new(None);

/// Makes sure that a fault handler's output is sent when the console is a [`Ring`](crate::Ring).
///
/// It sends the ring's contents to the `drain` that you named in [`connect!`](crate::connect), and
/// makes every later print go straight to that drain. Call it at the start of a fault handler, a
/// panic handler or an RTEMS fatal extension, after which no interrupt or task will empty the ring.
/// It also applies to prints from C and from the RTEMS kernel, and lasts until the next `connect!`.
///
/// ```
/// use printk_runtime::{Device, Fmt, Ring, connect, printk, stop_buffering};
///
/// static LOG: Ring<64> = Ring::new();
/// static UART: Device<Fmt<String>> = Device::new();
/// UART.attach(Fmt(String::new()));
/// connect!(output = LOG, drain = UART);
///
/// printk!("the last line\n");
/// stop_buffering();
/// printk!("hard fault");
/// assert_eq!(UART.detach().unwrap().0, "the last line\r\nhard fault");
/// ```
///
/// If the drain is a [`Device`](crate::Device) that has no driver, or whose driver was interrupted,
/// the bytes go to the device's fallback hook. Without a fallback hook, they stay in the ring.
///
/// If the fault interrupted the sending of a character, that character is sent again, so it may
/// appear twice. If the fault interrupted the ring's own critical section, the ring's contents
/// cannot be read, and only the later prints are sent.
#[inline]
pub fn stop_buffering() {
    STATE.set(STATE.get() | STOPPED);
    route::flush();
}

/// Returns to normal buffering. `connect!` calls this when it installs a console.
#[inline]
pub fn resume() {
    STATE.set(0);
}

/// Returns whether the program is ending, in which case a print must not leave its bytes in a ring.
#[inline]
pub fn is_ending() -> bool {
    STATE.get() != 0
}

/// Marks a report as under way for as long as it lives.
struct ReportGuard {
    /// What this report added to [`STATE`]: [`ONE_REPORT`] or 0.
    added: usize,
}

impl ReportGuard {
    // With `blocks`, the flush makes this function large enough for panics and assertions to share
    // one copy. Without `blocks`, most of the function is optimised away.
    #[cfg_attr(blocks, inline(never))]
    fn begin() -> Self {
        let mut added = 0;
        if PANIC_HALTS {
            STATE.set(STOPPED);
        } else if route::is_connected() {
            // Inside `capture` the console does not count as connected, so one unit test's failure
            // does not change how the other tests print.
            added = ONE_REPORT;
            STATE.update(|state| state.wrapping_add(ONE_REPORT));
        }
        route::flush();
        Self { added }
    }
}

impl Drop for ReportGuard {
    #[inline]
    fn drop(&mut self) {
        if !PANIC_HALTS {
            // A `connect!` during the report has reset the count to zero.
            STATE.update(|state| state.checked_sub(self.added).unwrap_or(state));
        }
    }
}

/// Makes `print_report` print inside a critical section. `connect!` calls this for a ring with a
/// drain.
#[inline]
pub fn keep_reports_whole() {
    RUN_EXCLUSIVELY.set(Some(|print| critical_section::with(|_| print())));
}

/// Undoes [`keep_reports_whole`]. `connect!(rtt)` calls this, because a report that waited for the
/// probe inside a critical section would stop the other cores.
#[cfg(feature = "rtt")]
#[inline]
pub fn let_reports_wait() {
    RUN_EXCLUSIVELY.set(None);
}

/// Runs `print`, which prints the report of a panic or of a failed assertion.
///
/// The console is flushed first, and the report then bypasses the ring. If a ring with a drain has
/// been connected, and RTT has not been connected since, no interrupt, thread or other core can
/// print into the middle of the report.
#[inline(always)]
#[allow(
    clippy::inline_always,
    reason = "a copy out of line would add flash for each type of assertion"
)]
pub fn print_report(mut print: impl FnMut()) {
    let _guard = ReportGuard::begin();
    match RUN_EXCLUSIVELY.get() {
        Some(run_exclusively) => run_exclusively(&mut print),
        None => print(),
    }
}
