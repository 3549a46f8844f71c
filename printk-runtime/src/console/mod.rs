//! The console: the two hooks, and the ways to them.

#[cfg(capture)]
pub(crate) mod capture;
mod port;
mod slot;
mod stream;

#[cfg_attr(any(kernel, feature = "c-hooks"), path = "c_hooks.rs")]
#[cfg_attr(not(any(kernel, feature = "c-hooks")), path = "own_hooks.rs")]
mod hooks;

use core::ffi::c_int;
use core::ptr;

pub(crate) use port::Port;
pub use stream::Console;

type OutputHook = extern "C" fn(u8);
type InputHook = extern "C" fn() -> c_int;

/// Installs the output hook, RTEMS's `BSP_output_char`, and returns the one before.
///
/// With no hook, bytes are dropped and still counted. On a desktop the first hook is one that
/// writes to standard output. A print in progress may finish its current run of text on the old
/// hook. On a core without compare-and-swap, two calls that race may return the same hook.
///
/// ```
/// use core::sync::atomic::{AtomicU8, Ordering};
/// use printk_runtime::{printk, set_output_char};
///
/// static DATA_REGISTER: AtomicU8 = AtomicU8::new(0);
/// extern "C" fn transmit(byte: u8) {
///     DATA_REGISTER.store(byte, Ordering::Relaxed);
/// }
///
/// let before = set_output_char(Some(transmit));
/// printk!("ok");
/// set_output_char(before);
/// assert_eq!(DATA_REGISTER.load(Ordering::Relaxed), b'k');
/// ```
pub fn set_output_char(hook: Option<OutputHook>) -> Option<OutputHook> {
    // Never null: the RTEMS kernel calls its hook without a check.
    let before = hooks::OUTPUT.replace(Some(hook.unwrap_or(discard)));
    before.filter(|&before| !ptr::fn_addr_eq(before, discard as OutputHook))
}

/// Installs the input hook, RTEMS's `BSP_poll_char`, and returns the one before.
///
/// The hook returns the waiting byte, from 0 to 255, or -1 if there is none.
///
/// ```
/// use printk_runtime::{getchark, set_poll_char};
///
/// extern "C" fn receive() -> core::ffi::c_int {
///     b'y'.into()
/// }
///
/// set_poll_char(Some(receive));
/// assert_eq!(getchark(), Some(b'y'));
/// ```
pub fn set_poll_char(hook: Option<InputHook>) -> Option<InputHook> {
    hooks::INPUT.replace(hook)
}

/// Stands for "no hook". Never inlined, so that it has one address.
#[inline(never)]
extern "C" fn discard(_byte: u8) {}

pub(crate) fn poll() -> c_int {
    #[cfg(kernel)]
    return hooks::getchark();
    #[cfg(not(kernel))]
    hooks::INPUT.get().map_or(-1, |hook| hook())
}
