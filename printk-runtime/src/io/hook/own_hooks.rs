//! The hooks, where this crate owns them.

use super::signature::{InputHook, OutputHook};
use crate::platform::atomic::Slot;

#[cfg(stdout)]
const FIRST_OUTPUT: OutputHook = super::stdout::HOOK;
#[cfg(not(stdout))]
const FIRST_OUTPUT: OutputHook = super::signature::discard;

/// Never `None`, which saves each byte a test.
pub static OUTPUT: Slot<OutputHook> = Slot::new(Some(FIRST_OUTPUT));
pub static INPUT: Slot<InputHook> = Slot::new(None);

#[inline]
#[allow(clippy::unnecessary_wraps, reason = "C's may be null")]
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
    // SAFETY: it starts as a hook, and only hooks are stored in it.
    unsafe { OUTPUT.get().unwrap_unchecked() }
}
