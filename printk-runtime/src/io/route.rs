//! Stores the functions that the connected console has besides its output hook: one that writes a
//! whole slice, and one that flushes.
//!
//! C code and `set_output_char` can replace the hook at any time, without calling this module. So
//! the functions are used only while the installed hook is still the one that came with them.

use core::ptr::fn_addr_eq;

use crate::io::hook::{self, OutputHook};
use crate::platform::atomic::Slot;

/// The functions of the console that was connected last. They share one static so that a print
/// loads only one address to reach both.
struct Route {
    hook: Slot<OutputHook>,
    write: Slot<fn(&[u8])>,
}

static ROUTE: Route = Route {
    hook: Slot::new(None),
    write: Slot::new(None),
};

/// The console's flush function. It is outside [`ROUTE`] so that a program that never flushes does
/// not link the function.
static FLUSH: Slot<fn()> = Slot::new(None);

/// Takes the place of the slice writer for the report of a panic or an assertion. Only RTT has such
/// a function, and sets it after [`connect`].
///
/// The report has a function of its own so that only the report waits for a probe. A flag could not
/// tell the report from a print by another core, which must not wait.
pub static REPORT_WRITER: Slot<fn(&[u8])> = Slot::new(None);

/// Installs a console. `put` becomes the output hook, and `write`, if given, sends a whole slice.
#[inline]
pub fn connect(put: OutputHook, write: Option<fn(&[u8])>, flush: fn()) {
    // Clear `hook` first. An interrupt that prints during this update then uses only the output
    // hook, and cannot pair one console's hook with another console's functions.
    ROUTE.hook.set(None);
    ROUTE.write.set(write.filter(|_| cfg!(blocks)));
    FLUSH.set(Some(flush));
    REPORT_WRITER.set(None);
    ROUTE.hook.set(Some(put));
    hook::set_output_char(Some(put));
}

/// Sends any output that the console still holds, so that a reset or a deep sleep does not lose it.
///
/// The table below shows how long `flush` waits for each console that
/// [`connect!`](crate::connect) can choose. You may call `flush` wherever you may print.
///
/// ```
/// use printk_runtime::{Device, Fmt, Ring, connect, flush, printk};
///
/// static LOG: Ring<64> = Ring::new();
/// static UART: Device<Fmt<String>> = Device::new();
/// UART.attach(Fmt(String::new()));
/// connect!(output = LOG, drain = UART);
///
/// printk!("resetting\n");
/// flush();
/// assert_eq!(UART.detach().unwrap().0, "resetting\r\n");
/// ```
///
/// | The console | What `flush` does |
/// | --- | --- |
/// | A [`Device`](crate::Device) | Waits for the driver's own flush, if anything was sent since the last flush. |
/// | A `Device` whose driver is wrapped in [`Fmt`](crate::Fmt#flushing) | **Does not wait**, because `core::fmt::Write` has no flush. [`Transmit::flush`](crate::Transmit::flush) shows an adapter that waits. |
/// | A [`Ring`](crate::Ring) with a `drain` | Empties the ring, then flushes the drain. |
/// | RTT in blocking mode | Waits until the probe has read the output. |
/// | Any other console, such as a hook or a ring with no `drain` | Nothing |
///
/// If the caller has interrupted the driver, `flush` does not wait for that driver. Each byte is
/// removed from a ring and sent in one critical section, so concurrent calls keep the bytes in
/// order.
pub fn flush() {
    match FLUSH.get() {
        Some(flush) if hook::current().is_some_and(is_connected_hook) => flush(),
        _ => {}
    }
}

/// Flushes the console that `connect!` installed last, even if its hook has been replaced since.
#[inline]
pub fn flush_last_connected() {
    if let Some(flush) = FLUSH.get() {
        flush();
    }
}

/// Returns the function that writes a whole slice to the current console, or `None` if the console
/// takes only single bytes.
#[cfg(blocks)]
#[inline]
pub fn slice_writer() -> Option<fn(&[u8])> {
    let current = hook::current()?;
    #[cfg(stdout)]
    if fn_addr_eq(current, hook::stdout::HOOK) {
        return Some(hook::stdout::write);
    }
    ROUTE.write.get().filter(|_| is_connected_hook(current))
}

#[inline]
fn is_connected_hook(hook: OutputHook) -> bool {
    ROUTE
        .hook
        .get()
        .is_some_and(|connected| fn_addr_eq(connected, hook))
}
