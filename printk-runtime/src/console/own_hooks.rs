//! The hooks, where this crate owns them.

use super::slot::Slot;
use super::{InputHook, OutputHook};

#[cfg(hosted)]
const FIRST_OUTPUT: OutputHook = to_stdout;
#[cfg(not(hosted))]
const FIRST_OUTPUT: OutputHook = super::discard;

/// Never `None`, which saves each run of text a test.
pub static OUTPUT: Slot<OutputHook> = Slot::<OutputHook>::new(Some(FIRST_OUTPUT));
pub static INPUT: Slot<InputHook> = Slot::<InputHook>::new(None);

#[inline]
pub fn output() -> OutputHook {
    // SAFETY: it starts as a hook, and `set_output_char` stores `discard` in place of `None`.
    unsafe { OUTPUT.get().unwrap_unchecked() }
}

/// Unbuffered, like a UART: the bytes before a crash are the ones that matter.
#[cfg(hosted)]
extern "C" fn to_stdout(byte: u8) {
    use std::io::Write;

    let mut stdout = std::io::stdout().lock();
    // A closed pipe is a console that nobody reads, not a reason to stop.
    let _ = stdout.write_all(&[byte]).and_then(|()| stdout.flush());
}
