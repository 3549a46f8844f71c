//! A ring and its drain as the console.

use critical_section::CriticalSection;

use super::definition::Ring;
use crate::atomic::Exclusive;
use crate::driver::{Drain, Offer};
use crate::hook::OutputHook;
use crate::route::is_stopped;

/// What `flush` does. The bytes wait in the ring if the drain cannot take them, and so does the count
/// of those lost, for the program's own drain.
pub fn flush_through<const N: usize>(ring: &Ring<N>, drain: &impl Drain) {
    empty(ring, drain);
    drain.flush();
}

/// What a print does once buffering has stopped. `false` if it is left to the ring.
#[cold]
#[inline(never)]
pub fn send_through<const N: usize>(ring: &Ring<N>, drain: &impl Drain, bytes: &[u8]) -> bool {
    if !empty(ring, drain) {
        return false;
    }
    for &byte in bytes {
        while critical_section::with(|section| drain.offer(section, byte)) == Offer::Busy {}
    }
    // A reset may follow any print.
    drain.flush();
    true
}

/// Returns whether the drain is open.
fn empty<const N: usize>(ring: &Ring<N>, drain: &impl Drain) -> bool {
    let is_open = drain.is_open();
    if is_open {
        if is_stopped() {
            ring.reclaim();
        }
        ring.feed(drain);
    }
    is_open
}

impl<T: Drain> Drain for &T {
    #[inline]
    fn is_open(&self) -> bool {
        T::is_open(self)
    }

    #[inline(always)]
    #[allow(clippy::inline_always, reason = "it runs for each byte")]
    fn offer(&self, section: CriticalSection<'_>, byte: u8) -> Offer {
        T::offer(self, section, byte)
    }

    #[inline]
    fn flush(&self) {
        T::flush(self);
    }
}

/// A hook as a drain.
pub struct HookDrain(pub OutputHook);

/// Held while the hook runs, so that a flush from inside it does not overtake its byte.
static IN_HOOK: Exclusive<()> = Exclusive::new(());

impl Drain for HookDrain {
    #[inline]
    fn is_open(&self) -> bool {
        is_stopped() || IN_HOOK.try_with(|()| ()).is_some()
    }

    #[inline]
    fn offer(&self, section: CriticalSection<'_>, byte: u8) -> Offer {
        if IN_HOOK.try_in(section, |()| self.0(byte)).is_none() {
            self.0(byte);
        }
        Offer::Taken
    }
}
