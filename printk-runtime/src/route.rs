//! What the console can do besides taking a byte at its hook.
//!
//! It holds only while that hook is the one installed, since C may assign another at any time.

use core::ptr::fn_addr_eq;

use crate::atomic::{Shared, Slot};
use crate::hook::{self, OutputHook};

/// The console that was connected last. One static, so that one address reaches it all.
struct Route {
    hook: Slot<OutputHook>,
    write: Slot<fn(&[u8])>,
    flush: Slot<fn()>,
}

static ROUTE: Route = Route {
    hook: Slot::new(None),
    write: Slot::new(None),
    flush: Slot::new(None),
};

/// Apart from the rest, so that a program which never sets it links nothing for it.
static IS_STOPPED: Shared = Shared::new(0);

/// Makes `put` the output hook. `write` does the same for a slice, if the console takes those.
#[inline]
pub fn connect(put: OutputHook, write: Option<fn(&[u8])>, flush: fn()) {
    // An interrupt in between finds no owner, and prints by the hook.
    ROUTE.hook.set(None);
    IS_STOPPED.set(0);
    ROUTE.write.set(write.filter(|_| cfg!(blocks)));
    ROUTE.flush.set(Some(flush));
    ROUTE.hook.set(Some(put));
    hook::set_output_char(Some(put));
}

/// Returns when the console that [`connect!`](crate::connect) chose has sent all that it holds.
///
/// Call it before a reset or a sleep. Any context may. It does nothing for a plain hook, for a ring
/// with no `drain`, or when it has interrupted the driver that it would wait for. Each byte leaves a
/// ring in the critical section in which the drain takes it, so callers that overlap keep the order.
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
pub fn flush() {
    if let Some(flush) = ROUTE
        .flush
        .get()
        .filter(|_| hook::current().is_some_and(is_owner))
    {
        flush();
    }
}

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
    IS_STOPPED.set(1);
    flush();
}

/// Runs `print` as after [`stop_buffering`], for a handler that may let the program go on.
#[inline]
pub fn without_buffering(print: impl FnOnce()) {
    let before = IS_STOPPED.get();
    stop_buffering();
    print();
    IS_STOPPED.set(before);
}

/// Whether [`stop_buffering`] is in force.
#[inline]
pub fn is_stopped() -> bool {
    IS_STOPPED.get() != 0
}

/// The function that takes the console's slices, if it has one.
#[cfg(blocks)]
#[inline]
pub fn slice_writer() -> Option<fn(&[u8])> {
    let current = hook::current()?;
    #[cfg(stdout)]
    if fn_addr_eq(current, hook::stdout::HOOK) {
        return Some(hook::stdout::write);
    }
    ROUTE.write.get().filter(|_| is_owner(current))
}

#[inline]
fn is_owner(hook: OutputHook) -> bool {
    ROUTE
        .hook
        .get()
        .is_some_and(|owner| fn_addr_eq(owner, hook))
}
