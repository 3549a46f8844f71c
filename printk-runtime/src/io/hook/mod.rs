//! RTEMS's two hooks, and the ways to call them.
//!
//! As in RTEMS's `rtems_putc`, each character reads the output hook once: a newline's CR and LF go
//! to the same one.

#[cfg(any(kernel, feature = "c-hooks"))]
mod c_hooks;
#[cfg(any(kernel, feature = "c-hooks"))]
mod char_sign;
#[cfg(all(feature = "capture", hosted))]
pub mod diversion;
#[cfg(not(any(kernel, feature = "c-hooks")))]
mod own_hooks;
mod signature;
#[cfg(stdout)]
pub mod stdout;

use core::ffi::c_int;
use core::ptr;

#[cfg(any(kernel, feature = "c-hooks"))]
use c_hooks as owner;
#[cfg(not(any(kernel, feature = "c-hooks")))]
use own_hooks as owner;
#[cfg(all(assembly, not(kernel)))]
pub use owner::OUTPUT;
use signature::discard;
pub use signature::{InputHook, OutputHook};

/// Installs the output hook, RTEMS's `BSP_output_char`, and returns the one before.
///
/// With no hook, bytes are dropped and still counted. On a desktop the first hook is one that
/// writes to standard output. The change takes effect at the next character, so a hook may replace
/// itself; a newline's CR and LF are one character.
///
/// On a core without compare-and-swap, two calls that race may return the same hook.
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
    let before = owner::replace_output(hook.unwrap_or(discard));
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
    owner::INPUT.replace(hook)
}

/// [`set_poll_char`] with no look at the one before, so that a program which never polls links no hook.
#[cfg(feature = "rtt")]
#[inline]
pub fn install_input(hook: InputHook) {
    owner::INPUT.set(Some(hook));
}

/// Sends one byte, and an LF as CR LF.
#[inline]
pub fn put(byte: u8) {
    if byte == b'\n' {
        put_newline();
    } else {
        put_plain(byte);
    }
}

/// [`put`] for an LF.
#[inline]
pub fn put_newline() {
    #[cfg(all(feature = "capture", hosted))]
    if diversion::is_on() {
        return diversion::record(b'\n');
    }
    owner::put_newline();
}

/// [`put`] for a byte that is known not to be LF.
#[inline]
pub fn put_plain(byte: u8) {
    #[cfg(all(feature = "capture", hosted))]
    if diversion::is_on() {
        return diversion::record(byte);
    }
    owner::put(byte);
}

/// The hook that the next byte would go to.
#[inline]
pub fn current() -> Option<OutputHook> {
    #[cfg(all(feature = "capture", hosted))]
    if diversion::is_on() {
        return None;
    }
    owner::output()
}

/// What the input hook returns, as it is, or -1 if there is no hook.
pub fn poll() -> c_int {
    #[cfg(kernel)]
    return owner::getchark();
    #[cfg(not(kernel))]
    owner::INPUT.get().map_or(-1, |hook| hook())
}
