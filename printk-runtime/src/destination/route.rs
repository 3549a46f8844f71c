//! What the console can do besides taking a byte at its hook.
//!
//! It holds only while that hook is the one installed, since C may assign another at any time.

#[cfg(blocks)]
use core::ptr::fn_addr_eq;

use crate::atomic::Slot;
use crate::hook::{self, OutputHook};

/// The hook of the console that was connected last.
static OWNER: Slot<OutputHook> = Slot::new(None);
static WRITE: Slot<fn(&[u8])> = Slot::new(None);

/// Makes `put` the output hook. `write` does the same for a slice, if the console takes those.
#[inline]
pub fn connect(put: OutputHook, write: Option<fn(&[u8])>) {
    if cfg!(blocks) {
        // An interrupt in between finds no owner, and prints by the hook.
        OWNER.replace(None);
        WRITE.replace(write);
        OWNER.replace(Some(put));
    }
    hook::set_output_char(Some(put));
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
    WRITE
        .get()
        .filter(|_| OWNER.get().is_some_and(|owner| fn_addr_eq(owner, current)))
}
