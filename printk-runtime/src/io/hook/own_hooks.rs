//! The hook variables when this crate defines them, which is the case unless C shares the console.
//!
//! `c_hooks.rs` has the same interface for programs in which C defines the variables.

use super::signature::{InputHook, OutputHook};
use crate::platform::atomic::Slot;

#[cfg(stdout)]
const FIRST_OUTPUT: OutputHook = super::stdout::HOOK;
#[cfg(not(stdout))]
const FIRST_OUTPUT: OutputHook = super::signature::discard;

/// The output hook. It is never `None`, so sending a byte needs no null check.
pub static OUTPUT: Slot<OutputHook> = Slot::new(Some(FIRST_OUTPUT));
pub static INPUT: Slot<InputHook> = Slot::new(None);

#[inline]
#[allow(
    clippy::unnecessary_wraps,
    reason = "the signature must match `c_hooks::output`, whose hook may be null"
)]
pub fn output() -> Option<OutputHook> {
    Some(installed())
}

pub fn replace_output(hook: OutputHook) -> Option<OutputHook> {
    OUTPUT.replace(Some(hook))
}

#[inline]
pub fn put(byte: u8) {
    installed()(byte);
}

#[inline]
pub fn put_newline() {
    let hook = installed();
    hook(b'\r');
    hook(b'\n');
}

#[inline]
fn installed() -> OutputHook {
    // SAFETY: `OUTPUT` starts as `Some`, and its only writer, `replace_output`, stores `Some`.
    // `OUTPUT` is exported only so that the assembly loops can read it.
    unsafe { OUTPUT.get().unwrap_unchecked() }
}
