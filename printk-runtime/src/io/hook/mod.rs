//! The output hook and the input hook: the functions that send and receive one byte.
//!
//! Each hook is stored in a variable. When the program shares those variables with C, the module
//! `c_hooks` reads and writes them. Otherwise the variables are private to this crate, and live in
//! the module `own_hooks`. Only one of the two modules is compiled, and this file imports that
//! module under the name `owner`.
//!
//! As in RTEMS's `rtems_putc`, the output hook is read once for each character. The CR and the LF
//! of a newline therefore go to the same hook.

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
#[cfg(any(arm_hook_loop, riscv_hook_loop))]
pub use owner::OUTPUT;
use signature::discard;
pub use signature::{InputHook, OutputHook};

/// Sets the function that sends each printed byte, and returns the previous function.
///
/// This function is called the output hook, and is `BSP_output_char` in RTEMS. With `None`, output
/// is dropped, but prints still return their usual counts. A desktop program starts with a hook
/// that writes to standard output, and firmware starts with no hook.
///
/// The change takes effect at the next character, so a hook may replace itself. The CR and the LF
/// of a newline count as one character, and both go to the same hook.
///
/// On a core without compare-and-swap, two calls that race may both return the same previous hook.
///
/// **Take care when the previous hook is a C function and C's `char` is signed**, as on x86 and
/// SPARC. The returned hook then has the safe type `extern "C" fn(u8)`, but really takes a `char`.
/// Calling that hook yourself with a byte over 127 is undefined behaviour, unless you first
/// transmute it to `extern "C" fn(c_char)`. Installing the hook again is fine in any program that
/// has at most 16 different C hooks.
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
    // The RTEMS kernel calls its hook without a null check, so `None` is stored as `discard`.
    let before = owner::replace_output(hook.unwrap_or(discard));
    before.filter(|&before| !ptr::fn_addr_eq(before, discard as OutputHook))
}

/// Sets the function that [`getchark`](crate::getchark) polls, and returns the previous function.
///
/// This function is called the input hook, and is `BSP_poll_char` in RTEMS. The hook must return
/// the next received byte, from 0 to 255, or -1 if no byte is waiting. `None` removes the hook.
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

/// Like [`set_poll_char`], but does not read the previous hook.
///
/// In a program that never polls, nothing then reads the variable, so the optimiser can remove
/// `hook` and the code behind it.
#[cfg(feature = "rtt")]
#[inline]
pub fn install_input(hook: Option<InputHook>) {
    owner::INPUT.set(hook);
}

/// Sends one byte to the output hook. An LF is sent as CR LF.
#[inline]
pub fn put(byte: u8) {
    if byte == b'\n' {
        put_newline();
    } else {
        put_plain(byte);
    }
}

/// Sends a newline, as CR LF.
#[inline]
pub fn put_newline() {
    #[cfg(all(feature = "capture", hosted))]
    if diversion::is_on() {
        return diversion::record(b'\n');
    }
    owner::put_newline();
}

/// Sends a byte that the caller knows is not LF.
#[inline]
pub fn put_plain(byte: u8) {
    #[cfg(all(feature = "capture", hosted))]
    if diversion::is_on() {
        return diversion::record(byte);
    }
    owner::put(byte);
}

/// Returns the hook that would receive the next byte, or `None` while `capture` has the output.
#[inline]
pub fn current() -> Option<OutputHook> {
    if is_captured() { None } else { owner::output() }
}

/// Returns whether `capture` has this thread's output.
#[inline]
pub fn is_captured() -> bool {
    #[cfg(all(feature = "capture", hosted))]
    return diversion::is_on();
    #[cfg(not(all(feature = "capture", hosted)))]
    false
}

/// Calls the input hook once and returns its result unchanged, or -1 if there is no hook.
pub fn poll() -> c_int {
    #[cfg(kernel)]
    return owner::getchark();
    #[cfg(not(kernel))]
    owner::INPUT.get().map_or(-1, |hook| hook())
}
