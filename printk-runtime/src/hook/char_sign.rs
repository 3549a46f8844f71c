//! Carries output hooks between Rust's `u8` and C's `char`.
//!
//! A caller widens a byte to a whole register, and the callee may rely on how. So where `char` is
//! signed, C must not call a Rust hook directly. It calls an adapter, one for each hook, so that a
//! pointer that C has saved goes on meaning the same hook.

#![allow(
    clippy::useless_transmute,
    reason = "it is useless only where `char` is unsigned"
)]

use core::ffi::c_char;
use core::mem::transmute;
use core::ptr::fn_addr_eq;

use super::signature::OutputHook;
use crate::atomic::Shared;
use crate::atomic::Slot;

pub type CHook = extern "C" fn(c_char);

const IS_SIGNED: bool = c_char::MIN != 0;
const MOST_HOOKS: usize = 8;

/// The hook behind each of [`ADAPTERS`].
static ADAPTED: Recent = Recent::new();
/// C's own hooks that Rust was given, which go back as they came.
static FOREIGN: Recent = Recent::new();

static ADAPTERS: [CHook; MOST_HOOKS] = [
    adapt::<0>, adapt::<1>, adapt::<2>, adapt::<3>, adapt::<4>, adapt::<5>, adapt::<6>, adapt::<7>,
];

extern "C" fn adapt<const INDEX: usize>(character: c_char) {
    if let Some(hook) = ADAPTED.hooks[INDEX].get() {
        hook(character.to_ne_bytes()[0]);
    }
}

/// What C is to call for `hook`.
pub fn for_c(hook: OutputHook) -> CHook {
    if IS_SIGNED && FOREIGN.find(hook).is_none() {
        return ADAPTERS[ADAPTED.remember(hook) % MOST_HOOKS];
    }
    // SAFETY: the two types are the same, or it was a `CHook` to begin with.
    unsafe { transmute::<OutputHook, CHook>(hook) }
}

/// Undoes [`for_c`].
pub fn from_c(hook: CHook) -> OutputHook {
    // SAFETY: both take one byte in the same place. `docs/c-library.md` has what may differ.
    let retyped = unsafe { transmute::<CHook, OutputHook>(hook) };
    if !IS_SIGNED {
        return retyped;
    }
    let index = (0..MOST_HOOKS).find(|&index| fn_addr_eq(ADAPTERS[index], hook));
    let adapted = index.and_then(|index| ADAPTED.hooks[index].get());
    adapted.unwrap_or_else(|| {
        FOREIGN.remember(retyped);
        retyped
    })
}

/// The last [`MOST_HOOKS`] different hooks.
struct Recent {
    hooks: [Slot<OutputHook>; MOST_HOOKS],
    oldest: Shared,
}

impl Recent {
    const fn new() -> Self {
        Self {
            hooks: [const { Slot::new(None) }; MOST_HOOKS],
            oldest: Shared::new(0),
        }
    }

    fn find(&self, hook: OutputHook) -> Option<usize> {
        (0..MOST_HOOKS).find(|&index| {
            self.hooks[index]
                .get()
                .is_some_and(|held| fn_addr_eq(held, hook))
        })
    }

    fn remember(&self, hook: OutputHook) -> usize {
        self.find(hook).unwrap_or_else(|| {
            let index = self.oldest.get() % MOST_HOOKS;
            self.oldest.set(index + 1);
            self.hooks[index].set(Some(hook));
            index
        })
    }
}
