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
use crate::platform::atomic::Shared;
use crate::platform::atomic::Slot;

pub type CHook = extern "C" fn(c_char);

const IS_SIGNED: bool = c_char::MIN != 0;
/// The first hooks, among which is nearly always the console, keep their places for good.
const PERMANENT: usize = 8;
/// The other places go to the hooks that were used last.
const PLACES: usize = 16;

/// The hook behind each of [`ADAPTERS`].
static ADAPTED: Known = Known::new();
/// C's own hooks that Rust was given, which go back as they came.
static FOREIGN: Known = Known::new();

#[rustfmt::skip]
static ADAPTERS: [CHook; PLACES] = [
    adapt::<0>, adapt::<1>, adapt::<2>, adapt::<3>, adapt::<4>, adapt::<5>, adapt::<6>, adapt::<7>,
    adapt::<8>, adapt::<9>, adapt::<10>, adapt::<11>, adapt::<12>, adapt::<13>, adapt::<14>, adapt::<15>,
];

extern "C" fn adapt<const PLACE: usize>(character: c_char) {
    if let Some(hook) = ADAPTED.hooks[PLACE].get() {
        hook(character.to_ne_bytes()[0]);
    }
}

/// What C is to call for `hook`.
pub fn for_c(hook: OutputHook) -> CHook {
    if IS_SIGNED && FOREIGN.find(hook).is_none() {
        return ADAPTERS[ADAPTED.remember(hook) % PLACES];
    }
    // SAFETY: the two types are the same, or it was a `CHook` to begin with.
    unsafe { transmute::<OutputHook, CHook>(hook) }
}

/// Undoes [`for_c`].
pub fn from_c(hook: CHook) -> OutputHook {
    adapted_by(hook).unwrap_or(retyped(hook))
}

/// Notes that `hook` is about to be replaced, and so may be put back.
pub fn keep(hook: CHook) {
    if IS_SIGNED {
        match adapted_by(hook) {
            Some(adapted) => ADAPTED.remember(adapted),
            None => FOREIGN.remember(retyped(hook)),
        };
    }
}

fn adapted_by(hook: CHook) -> Option<OutputHook> {
    let place = (0..PLACES).find(|&place| IS_SIGNED && fn_addr_eq(ADAPTERS[place], hook))?;
    ADAPTED.hooks[place].get()
}

fn retyped(hook: CHook) -> OutputHook {
    // SAFETY: both take one byte in the same place. `docs/c-library.md` has what may differ.
    unsafe { transmute::<CHook, OutputHook>(hook) }
}

struct Known {
    hooks: [Slot<OutputHook>; PLACES],
    /// The value of `uses` when each was last used.
    last_used: [Shared; PLACES],
    uses: Shared,
}

impl Known {
    const fn new() -> Self {
        Self {
            hooks: [const { Slot::new(None) }; PLACES],
            last_used: [const { Shared::new(0) }; PLACES],
            uses: Shared::new(0),
        }
    }

    fn find(&self, hook: OutputHook) -> Option<usize> {
        let holds_it = |held| fn_addr_eq(held, hook);
        (0..PLACES).find(|&place| self.hooks[place].get().is_some_and(holds_it))
    }

    fn remember(&self, hook: OutputHook) -> usize {
        let now = self.uses.get().wrapping_add(1);
        self.uses.set(now);
        let free = || (0..PLACES).find(|&place| self.hooks[place].get().is_none());
        let age = |&place: &usize| now.wrapping_sub(self.last_used[place % PLACES].get());
        let stalest = || (PERMANENT..PLACES).max_by_key(age);
        let place = self.find(hook).or_else(free).or_else(stalest).unwrap_or(0) % PLACES;
        self.hooks[place].set(Some(hook));
        self.last_used[place].set(now);
        place
    }
}
