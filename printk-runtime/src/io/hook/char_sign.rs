//! Converts output hooks between Rust's signature, which takes `u8`, and C's, which takes `char`.
//!
//! Where `char` is unsigned, the two signatures are the same. Where `char` is signed, they differ:
//! the caller extends the byte to fill a register, and the callee may rely on the upper bits. C
//! would sign-extend a byte over 127, and a Rust hook would then receive an invalid `u8`.
//!
//! So on those targets, C is given an adapter function that converts the byte and calls the Rust
//! hook. Each hook has its own adapter, because C may save `BSP_output_char` and restore it later,
//! and the saved pointer must still lead to the same hook.

#![allow(
    clippy::useless_transmute,
    reason = "the transmutes are needed on targets where `char` is signed"
)]

use core::ffi::c_char;
use core::mem::transmute;
use core::ptr::fn_addr_eq;

use super::signature::OutputHook;
use crate::platform::atomic::Shared;
use crate::platform::atomic::Slot;

/// An output hook with C's signature.
pub type CHook = extern "C" fn(c_char);

const IS_SIGNED: bool = c_char::MIN != 0;
/// The number of hooks that a [`HookTable`] holds.
const ENTRIES: usize = 16;
/// The number of entries at the start of a table that keep their hooks for ever. The first hooks
/// that a program installs nearly always include its real console. In a full table, a new hook
/// replaces the least recently used hook that is not in one of these entries.
const PERMANENT: usize = 8;

/// The Rust hooks that have adapters. `ADAPTERS[n]` calls the hook in entry `n`.
static ADAPTED: HookTable = HookTable::new();
/// The C hooks that `set_output_char` has returned to Rust. If Rust installs one of them again, it
/// needs no adapter.
static FOREIGN: HookTable = HookTable::new();

#[rustfmt::skip]
static ADAPTERS: [CHook; ENTRIES] = [
    adapt::<0>, adapt::<1>, adapt::<2>, adapt::<3>, adapt::<4>, adapt::<5>, adapt::<6>, adapt::<7>,
    adapt::<8>, adapt::<9>, adapt::<10>, adapt::<11>, adapt::<12>, adapt::<13>, adapt::<14>, adapt::<15>,
];

extern "C" fn adapt<const INDEX: usize>(character: c_char) {
    if let Some(hook) = ADAPTED.hooks[INDEX].get() {
        hook(character.to_ne_bytes()[0]);
    }
}

/// Returns the function to store in `BSP_output_char` so that C's calls reach `hook`.
pub fn for_c(hook: OutputHook) -> CHook {
    if IS_SIGNED && FOREIGN.find(hook).is_none() {
        return ADAPTERS[ADAPTED.remember(hook) % ENTRIES];
    }
    // SAFETY: either `char` is unsigned and the two types are the same, or `hook` is in `FOREIGN`
    // and so was a `CHook` originally.
    unsafe { transmute::<OutputHook, CHook>(hook) }
}

/// Returns the Rust hook behind `hook` if `hook` is an adapter, and otherwise `hook` itself.
pub fn from_c(hook: CHook) -> OutputHook {
    adapted_by(hook).unwrap_or(retyped(hook))
}

/// Records that `hook` is about to be replaced, so that the program can install it again later.
pub fn note_replaced(hook: CHook) {
    if IS_SIGNED {
        match adapted_by(hook) {
            Some(adapted) => ADAPTED.remember(adapted),
            None => FOREIGN.remember(retyped(hook)),
        };
    }
}

/// Returns the Rust hook that `hook` calls, or `None` if `hook` is not one of the adapters.
fn adapted_by(hook: CHook) -> Option<OutputHook> {
    let index = (0..ENTRIES).find(|&index| IS_SIGNED && fn_addr_eq(ADAPTERS[index], hook))?;
    ADAPTED.hooks[index].get()
}

fn retyped(hook: CHook) -> OutputHook {
    // SAFETY: both types are C functions that take one byte in the same register or stack slot.
    // Only the extension of a byte over 127 may differ, and `docs/c-library.md` tells a caller how
    // to pass such a byte.
    unsafe { transmute::<CHook, OutputHook>(hook) }
}

/// A fixed-size set of hooks that replaces its least recently used entry when it is full.
struct HookTable {
    hooks: [Slot<OutputHook>; ENTRIES],
    /// For each entry, the value of `uses` when the entry was last used.
    last_used: [Shared; ENTRIES],
    /// The number of calls to `remember`, which serves as a clock.
    uses: Shared,
}

impl HookTable {
    const fn new() -> Self {
        Self {
            hooks: [const { Slot::new(None) }; ENTRIES],
            last_used: [const { Shared::new(0) }; ENTRIES],
            uses: Shared::new(0),
        }
    }

    fn find(&self, hook: OutputHook) -> Option<usize> {
        let is_hook = |held| fn_addr_eq(held, hook);
        (0..ENTRIES).find(|&index| self.hooks[index].get().is_some_and(is_hook))
    }

    /// Adds `hook` if it is missing, marks it as just used, and returns its index.
    fn remember(&self, hook: OutputHook) -> usize {
        let now = self.uses.get().wrapping_add(1);
        self.uses.set(now);
        let free = || (0..ENTRIES).find(|&index| self.hooks[index].get().is_none());
        let age = |&index: &usize| now.wrapping_sub(self.last_used[index % ENTRIES].get());
        let oldest = || (PERMANENT..ENTRIES).max_by_key(age);
        let index = self.find(hook).or_else(free).or_else(oldest).unwrap_or(0) % ENTRIES;
        self.hooks[index].set(Some(hook));
        self.last_used[index].set(now);
        index
    }
}
