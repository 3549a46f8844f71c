//! What the console can do besides taking a byte at its hook.
//!
//! It holds only while that hook is the one installed, since C may assign another at any time.

use core::ptr::fn_addr_eq;

use crate::io::hook::{self, OutputHook};
use crate::platform::atomic::Slot;

/// The console that was connected last. One static, so that one address reaches it all.
struct Route {
    hook: Slot<OutputHook>,
    write: Slot<fn(&[u8])>,
}

static ROUTE: Route = Route {
    hook: Slot::new(None),
    write: Slot::new(None),
};

/// Apart from the rest, so that a program which never reads it links nothing for it.
static FLUSH: Slot<fn()> = Slot::new(None);

/// Makes `put` the output hook. `write` does the same for a slice, if the console takes those.
#[inline]
pub fn connect(put: OutputHook, write: Option<fn(&[u8])>, flush: fn()) {
    // An interrupt in between finds no owner, and prints by the hook.
    ROUTE.hook.set(None);
    ROUTE.write.set(write.filter(|_| cfg!(blocks)));
    FLUSH.set(Some(flush));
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
    if let Some(flush) = FLUSH.get().filter(|_| is_connected()) {
        flush();
    }
}

/// Whether the console is the one that was connected last.
#[inline]
pub fn is_connected() -> bool {
    hook::current().is_some_and(is_connected_hook)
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
    ROUTE.write.get().filter(|_| is_connected_hook(current))
}

#[inline]
fn is_connected_hook(hook: OutputHook) -> bool {
    ROUTE
        .hook
        .get()
        .is_some_and(|connected| fn_addr_eq(connected, hook))
}
