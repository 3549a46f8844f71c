//! A ring and its drain as the console.

use critical_section::CriticalSection;

use super::buffer::Ring;
use crate::io::driver::{Attempt, Drain};
use crate::io::ending::is_ending;
use crate::io::hook::OutputHook;
use crate::platform::atomic::Exclusive;

/// What `flush` does. The bytes wait in the ring if the drain cannot take them, and so does the count
/// of those lost, for the program's own drain.
pub fn flush_through<const N: usize>(ring: &Ring<N>, drain: &impl Drain) {
    if is_ending() {
        send_through(ring, drain, b"");
    } else {
        ring.send_to_drain(drain);
        drain.flush();
    }
}

/// What a print does once the program is ending. `false` if it is left to the ring.
#[cold]
#[inline(never)]
pub fn send_through<const N: usize>(ring: &Ring<N>, drain: &impl Drain, bytes: &[u8]) -> bool {
    // One section, or other processors would print into the middle of the piece.
    let is_sent = critical_section::with(|section| {
        let send = |bytes: &[u8]| {
            for &byte in bytes {
                while drain.offer(section, byte) == Attempt::Busy {}
                ring.record_delivery(&[byte]);
            }
        };
        if !drain.is_open() {
            return false;
        }
        for copy in [&ring.sink_copy, &ring.drain_copy] {
            if let Some(character) = copy.take_over(section) {
                send(character.bytes());
            }
        }
        ring.send_to_drain(drain);
        send(bytes);
        true
    });
    // A reset may follow any print.
    drain.flush();
    is_sent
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

/// A hook as a drain.
pub struct HookDrain(pub OutputHook);

/// Held while the hook runs, so that a flush from inside it does not overtake its byte.
static IN_HOOK: Exclusive<()> = Exclusive::new(());

impl Drain for HookDrain {
    #[inline]
    fn is_open(&self) -> bool {
        is_ending() || IN_HOOK.try_with(|()| ()).is_some()
    }

    #[inline]
    fn offer(&self, section: CriticalSection<'_>, byte: u8) -> Attempt {
        if IN_HOOK.try_in(section, |()| self.0(byte)).is_none() {
            self.0(byte);
        }
        Attempt::Sent
    }
}
