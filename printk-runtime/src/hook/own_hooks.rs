//! The hooks, where this crate owns them.

use super::signature::{InputHook, OutputHook};
use super::slot::Slot;

#[cfg(hosted)]
const FIRST_OUTPUT: OutputHook = to_stdout;
#[cfg(not(hosted))]
const FIRST_OUTPUT: OutputHook = super::signature::discard;

/// Never `None`, which saves each byte a test.
static OUTPUT: Slot<OutputHook> = Slot::new(Some(FIRST_OUTPUT));
pub static INPUT: Slot<InputHook> = Slot::new(None);

pub fn replace_output(hook: OutputHook) -> Option<OutputHook> {
    OUTPUT.replace(Some(hook))
}

#[inline]
pub fn put(byte: u8) {
    // SAFETY: it starts as a hook, and only hooks are stored in it.
    (unsafe { OUTPUT.get().unwrap_unchecked() })(byte);
}

/// Unbuffered, like a UART: the bytes before a crash are the ones that matter.
#[cfg(hosted)]
extern "C" fn to_stdout(byte: u8) {
    use std::io::Write;

    let mut stdout = std::io::stdout().lock();
    // A closed pipe is a console that nobody reads, not a reason to stop.
    let _ = stdout.write_all(&[byte]).and_then(|()| stdout.flush());
}
