//! "The program is ending": nothing will empty a ring any more, so each print must get out by itself.
//!
//! [`stop_buffering`] says so until the next `connect!`, and [`print_report`] for the report of a panic
//! or an assertion, which a program may outlive.

use crate::io::route;
use crate::platform::atomic::{Shared, Slot};

/// With the ready-made panic handler nothing outlives a report.
const PANIC_HALTS: bool = cfg!(all(feature = "panic-handler", target_os = "none"));

/// 0 while the program runs. Otherwise these bits, and above them the number of reports under way.
/// A program that never sets it links nothing for it.
static STATE: Shared = Shared::new(0);
const STOPPED: usize = 1;
const HALTING: usize = 2;
const ONE_REPORT: usize = 4;

type Runner = fn(&mut dyn FnMut());

/// Runs a closure inside a critical section. The call goes through a pointer because a program with
/// no ring may have no critical-section implementation, and must still link.
static RUN_EXCLUSIVELY: Slot<Runner> = Slot::new(None);

/// Sends what the console's ring holds, and has every later print go straight to its `drain`.
///
/// It is for a fault handler, a panic handler or an RTEMS fatal extension, after which no interrupt
/// or task will empty the ring. It covers C's prints and the kernel's, and holds until the next
/// [`connect!`](crate::connect). A [`Device`](crate::Device) with no driver, or whose driver was
/// interrupted, then uses its fallback. If it has none either, the bytes stay in the ring.
///
/// A character that the interrupted code was handing over is sent too, so it may come twice. If
/// that code was inside the ring's own short section, only the later prints get out.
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
#[inline]
pub fn stop_buffering() {
    STATE.set(STATE.get() | STOPPED);
    route::flush();
}

/// The program goes on, with a new console.
#[inline]
pub fn resume() {
    STATE.set(0);
}

/// Whether a print must not be left in a ring.
#[inline]
pub fn is_ending() -> bool {
    STATE.get() != 0
}

/// Whether a print should wait for a probe, because nothing is left to hold up. In RTEMS the fatal
/// extensions are.
#[cfg(feature = "rtt")]
#[inline]
pub fn waits_for_a_probe() -> bool {
    PANIC_HALTS && !cfg!(kernel) && STATE.get() & HALTING != 0
}

/// Marks a report as under way for as long as it lives.
struct ReportGuard {
    /// What this report added to [`STATE`]: [`ONE_REPORT`] or 0.
    added: usize,
}

impl ReportGuard {
    #[inline(never)]
    fn begin() -> Self {
        // Inside `capture` the console does not count as connected. That keeps one unit test's
        // failure from changing how the other tests print.
        let mut added = 0;
        if PANIC_HALTS {
            STATE.set(HALTING);
        } else if route::is_connected() {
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

/// Makes [`print_report`] print inside a critical section. `connect!` calls this for a ring with a
/// drain.
#[inline]
pub fn keep_reports_whole() {
    RUN_EXCLUSIVELY.set(Some(|print| critical_section::with(|_| print())));
}

/// Runs `print`, which prints the report of a panic or of a failed assertion.
///
/// The console is flushed first, and the report then bypasses the ring. If a ring with a drain has
/// been connected, no interrupt, thread or other core can print into the middle of the report.
#[inline]
pub fn print_report(mut print: impl FnMut()) {
    let _guard = ReportGuard::begin();
    match RUN_EXCLUSIVELY.get() {
        Some(run_exclusively) => run_exclusively(&mut print),
        None => print(),
    }
}
