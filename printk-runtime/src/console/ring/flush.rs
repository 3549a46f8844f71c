//! Sends a ring's contents to its drain. The expansion of `connect!(output = RING, drain = DRAIN)`
//! calls the two functions here.

use critical_section::CriticalSection;

use super::buffer::Ring;
use crate::io::driver::{Attempt, Drain};
use crate::io::ending::is_ending;
use crate::io::hook::OutputHook;
use crate::platform::atomic::Exclusive;

/// Implements [`flush`](crate::flush) for a ring with a drain.
///
/// If the drain cannot take bytes, they stay in the ring. The count of lost bytes is not reset, so
/// the program's next [`Ring::drain`] still reports it.
pub fn flush_through<const N: usize>(ring: &Ring<N>, drain: &impl Drain) {
    if !(is_ending() && send_through(ring, drain, b"")) {
        ring.send_to_drain(drain);
        drain.flush();
    }
}

/// Sends the ring's contents and then `bytes` to `drain`. Every print does this while the program
/// is ending, because no reader will empty the ring later.
///
/// Returns `false` if the drain cannot take bytes, or if the caller had only seen another thread's
/// report, which has ended by now. The caller must then add `bytes` to the ring.
#[cold]
#[inline(never)]
pub fn send_through<const N: usize>(ring: &Ring<N>, drain: &impl Drain, bytes: &[u8]) -> bool {
    // Everything is sent in one critical section, so that other cores cannot print in the middle.
    critical_section::with(|section| {
        let send = |bytes: &[u8]| {
            for &byte in bytes {
                while drain.offer(section, byte) == Attempt::Busy {}
                ring.record_delivery(&[byte]);
            }
        };
        if !(is_ending() && drain.is_open()) {
            return false;
        }
        // A character that an interrupted reader had removed is older than the queue's contents.
        for copy in [&ring.sink_copy, &ring.drain_copy] {
            if let Some(character) = copy.take_over(section) {
                send(character.bytes());
            }
        }
        ring.send_to_drain(drain);
        send(bytes);
        // The program may reset after any print, so nothing may stay in the driver.
        drain.flush();
        true
    })
}

impl<T: Drain> Drain for &T {
    #[inline]
    fn is_open(&self) -> bool {
        T::is_open(self)
    }

    #[inline]
    fn offer(&self, section: CriticalSection<'_>, byte: u8) -> Attempt {
        T::offer(self, section, byte)
    }

    #[inline]
    fn flush(&self) {
        T::flush(self);
    }
}

/// Adapts an output hook to [`Drain`], for `connect!(output = RING, drain = HOOK)`.
pub struct HookDrain(pub OutputHook);

/// In use while the hook runs. If the hook itself calls `flush`, that flush must do nothing, or
/// later bytes would overtake the byte that the hook is sending.
static IN_HOOK: Exclusive<()> = Exclusive::new(());

impl Drain for HookDrain {
    #[inline]
    fn is_open(&self) -> bool {
        is_ending() || IN_HOOK.try_with(|()| ()).is_some()
    }

    #[inline]
    fn offer(&self, section: CriticalSection<'_>, byte: u8) -> Attempt {
        // If the hook is already running, the program is ending and a fault or a panic has
        // interrupted the hook. The report must still get out, so call the hook anyway.
        if IN_HOOK.try_in(section, |()| self.0(byte)).is_none() {
            self.0(byte);
        }
        Attempt::Sent
    }
}
