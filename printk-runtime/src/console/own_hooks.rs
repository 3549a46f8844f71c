//! The hooks, where this crate owns them.

use super::slot::Slot;
use super::{InputHook, OutputHook, discard};

#[cfg(hosted)]
const FIRST_OUTPUT: Option<OutputHook> = Some(to_stdout);
#[cfg(not(hosted))]
const FIRST_OUTPUT: Option<OutputHook> = None;

pub static OUTPUT: Slot<OutputHook> = Slot::<OutputHook>::new(FIRST_OUTPUT);
pub static INPUT: Slot<InputHook> = Slot::<InputHook>::new(None);

#[inline]
pub fn output() -> OutputHook {
    OUTPUT.get().unwrap_or(discard)
}

/// Unbuffered, like a UART: the bytes before a crash are the ones that matter.
#[cfg(hosted)]
extern "C" fn to_stdout(byte: u8) {
    use std::io::Write;

    let mut stdout = std::io::stdout().lock();
    // A closed pipe is a console that nobody reads, not a reason to stop.
    let _ = stdout.write_all(&[byte]).and_then(|()| stdout.flush());
}
