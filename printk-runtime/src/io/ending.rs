//! "The program is ending": nothing will empty a ring any more, so each print must get out by itself.
//!
//! [`stop_buffering`] says so until the next `connect!`, and [`LastWords`] for the report of a panic
//! or an assertion, which a program may outlive.

use crate::io::route;
use crate::platform::atomic::{Shared, Slot};

/// With the ready-made panic handler nothing outlives a report.
const IS_FINAL: bool = cfg!(all(feature = "panic-handler", target_os = "none"));

/// 0 while the program runs. Otherwise these bits, and above them the number of reports under way.
/// A program that never sets it links nothing for it.
static STATE: Shared = Shared::new(0);
const STOPPED: usize = 1;
const HALTING: usize = 2;
const A_REPORT: usize = 4;

type Hold = fn(&mut dyn FnMut());

/// Behind a pointer, since only a program with a ring is sure to have a critical section.
static HOLD: Slot<Hold> = Slot::new(None);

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
    IS_FINAL && !cfg!(kernel) && STATE.get() & HALTING != 0
}

/// While it lives, prints get out as the panic handler's will.
pub struct LastWords {
    is_counted: bool,
}

impl LastWords {
    #[inline]
    pub fn begin() -> Self {
        // Not under `capture`, where one test would change the console for the others.
        let is_counted = !IS_FINAL && route::is_connected();
        if IS_FINAL {
            STATE.set(HALTING);
        } else if is_counted {
            STATE.update(|state| state.wrapping_add(A_REPORT));
        }
        route::flush();
        Self { is_counted }
    }
}

impl Drop for LastWords {
    #[inline]
    fn drop(&mut self) {
        if self.is_counted {
            // A `connect!` may have cleared the count.
            STATE.update(|state| state.checked_sub(A_REPORT).unwrap_or(state));
        }
    }
}

/// Has `undisturbed` take a critical section.
#[inline]
pub fn keep_reports_whole() {
    HOLD.set(Some(|print| critical_section::with(|_| print())));
}

/// Runs `print`, which has several pieces. If a ring with a drain was connected, no other processor
/// prints in between.
#[inline]
pub fn undisturbed(mut print: impl FnMut()) {
    match HOLD.get() {
        Some(hold) => hold(&mut print),
        None => print(),
    }
}
