//! How bytes leave a ring.

#![allow(clippy::inline_always, reason = "these run for each byte")]

use core::convert::Infallible;
use core::mem;

use critical_section::CriticalSection;

use super::queue::{Queue, Step};
use super::ring::Ring;
use crate::driver::{Drain, Offer};
use crate::route::is_stopped;
use crate::sink::{Intake, Sink};
use crate::utf8::{EncodedChar, LONGEST};

/// The most bytes that `read` copies in one section.
const RUN: usize = 64;

// `Ring::lent` is the number of printed bytes that are on loan, or one of these.
const NOTHING: usize = 0;
const OF_A_NOTICE: usize = LONGEST + 1;
const RECLAIMED: usize = LONGEST + 2;

/// What one [`Ring::drain`] did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Drained {
    /// The bytes that it wrote to the sink.
    pub written: usize,
    /// The bytes lost since the last drain that succeeded.
    pub lost: usize,
}

impl<const N: usize> Ring<N> {
    /// Moves the oldest bytes to `buffer`, and returns how many. Fewer than fit means that no more were there.
    ///
    /// It is for a transmit interrupt, a DMA transfer or a USB packet. Any context may call it, with
    /// any length: interrupts get in after every 64 bytes. It may stop inside a character.
    ///
    /// ```
    /// use printk_runtime::{Ring, fprintk};
    ///
    /// let log = Ring::<64>::new();
    /// let Ok(_) = fprintk!(&log, "%u rpm", 900);
    ///
    /// let mut packet = [0; 4];
    /// assert_eq!((log.read(&mut packet), &packet), (4, b"900 "));
    /// assert_eq!((log.read(&mut packet), &packet[..3]), (3, &b"rpm"[..]));
    /// ```
    pub fn read(&self, buffer: &mut [u8]) -> usize {
        let mut filled = 0;
        while let Some(free @ [_, ..]) = buffer.get_mut(filled..) {
            let run = free.len().min(RUN);
            let take = |queue: &mut Queue<N>| {
                // An earlier loan is no longer just before the oldest byte.
                self.lent.set(NOTHING);
                queue.take_some(free.get_mut(..run)?)
            };
            match self.queue.try_with(take) {
                Some(Some(count)) => filled = filled.wrapping_add(count),
                _ => break,
            }
        }
        filled
    }

    /// Moves the bytes to `sink`, oldest first, with interrupts on while the sink works.
    ///
    /// It moves only the characters that had begun when it was called, so it ends even if output
    /// keeps coming. A sink of your own gets one whole character a write, and for a
    /// [`Fmt`](crate::Fmt) one that is still arriving waits for the next drain. `Io`, `Nb` and a hook
    /// get one byte a write. For a hook, the sink is `&mut (hook as extern "C" fn(u8))`.
    ///
    /// If two callers take bytes at once, each byte goes to one of them, and each gets its own in
    /// order. On a wire that they share, one may overtake the character that the other has in hand.
    /// Not so for `drain(&mut &DEVICE)` and [`flush`](crate::flush), which keep the order.
    ///
    /// # Errors
    ///
    /// The sink's. The bytes of the write that failed go back in the ring for the next drain.
    pub fn drain<S: Sink + ?Sized>(&self, sink: &mut S) -> Result<Drained, S::Error> {
        let written = match sink.__intake() {
            Intake::Offers(drain) if drain.is_open() => self.feed(drain),
            Intake::Offers(_) | Intake::Bytes => {
                self.write_each(sink, |_, byte| Some(EncodedChar::of(byte)))?
            }
            intake => {
                let waits = matches!(intake, Intake::Text);
                self.write_each(sink, |queue, first| queue.take_rest_of(first, waits))?
            }
        };
        let lost = self
            .queue
            .try_with(|queue| queue.take_lost(self.refused.get()));
        Ok(Drained {
            written,
            lost: lost.unwrap_or(0),
        })
    }

    /// Moves the bytes to `drain`. Each leaves in the section in which that takes it.
    pub(super) fn feed(&self, drain: &(impl Drain + ?Sized)) -> usize {
        let Ok(written) = self.repeat::<Infallible>(|| {
            Ok(critical_section::with(|section| {
                let loan = match self.lend(section, |_, byte| Some(EncodedChar::of(byte))) {
                    Ok(loan) => loan,
                    Err(progress) => return progress,
                };
                match drain.offer(section, loan.bytes.first()) {
                    Offer::Taken => loan.settle(),
                    refusal => {
                        loan.put_back();
                        (refusal == Offer::Busy).then_some(Moved::NOTHING)
                    }
                }
            }))
        });
        written
    }

    /// Takes back what an interrupted taker has in hand, since it will not run again.
    pub(super) fn reclaim(&self) {
        self.queue.try_with(|queue| {
            if let lent @ 1..RECLAIMED = self.lent.get() {
                queue.rewind(lent % OF_A_NOTICE);
                self.lent.set(RECLAIMED);
            }
        });
    }

    #[inline(always)]
    fn write_each<S: Sink + ?Sized>(
        &self,
        sink: &mut S,
        complete: impl Fn(&mut Queue<N>, u8) -> Option<EncodedChar>,
    ) -> Result<usize, S::Error> {
        self.repeat(|| {
            let loan = match critical_section::with(|section| self.lend(section, &complete)) {
                Ok(loan) => loan,
                Err(progress) => return Ok(progress),
            };
            match sink.write_bytes(loan.bytes.bytes()) {
                Ok(()) => Ok(loan.settle()),
                Err(error) => {
                    loan.put_back();
                    Err(error)
                }
            }
        })
    }

    /// Runs `step` until it has moved what the ring holds now, or gives `None`. Returns the bytes written.
    #[inline(always)]
    fn repeat<E>(&self, mut step: impl FnMut() -> Result<Option<Moved>, E>) -> Result<usize, E> {
        let backlog = self.queue.try_with(|queue| queue.backlog()).unwrap_or(0);
        let (mut counted, mut uncounted) = (0_usize, 0_usize);
        while counted < backlog {
            let Some(moved) = step()? else { break };
            counted = counted.wrapping_add(moved.counted);
            uncounted = uncounted.wrapping_add(moved.uncounted);
        }
        Ok(counted.wrapping_add(uncounted))
    }

    /// Takes a byte, and what `complete` adds to it. Failing that, gives a step's outcome.
    #[inline(always)]
    fn lend(
        &self,
        section: CriticalSection<'_>,
        complete: impl FnOnce(&mut Queue<N>, u8) -> Option<EncodedChar>,
    ) -> Result<Loan<'_, N>, Option<Moved>> {
        let take = |queue: &mut Queue<N>| {
            let step = queue.take();
            let (bytes, lent) = match step {
                Step::Text { byte, .. } => {
                    let Some(bytes) = complete(queue, byte) else {
                        queue.put_back(step, &[byte]);
                        return Err(None);
                    };
                    (bytes, bytes.bytes().len())
                }
                Step::Notice { byte, .. } => (EncodedChar::of(byte), OF_A_NOTICE),
                Step::Skipped => return Err(Some(Moved::NOTHING)),
                Step::Empty => return Err(None),
            };
            // Every print reclaims once buffering has stopped, so one from the driver would repeat these.
            let is_reclaimable = !is_stopped();
            if is_reclaimable {
                self.lent.set(lent);
            }
            Ok(Loan {
                ring: self,
                step,
                bytes,
                is_reclaimable,
            })
        };
        self.queue.try_in(section, take).unwrap_or(Err(None))
    }
}

/// The bytes that a step wrote: those that count against the backlog, and the others of a notice.
struct Moved {
    counted: usize,
    uncounted: usize,
}

impl Moved {
    const NOTHING: Self = Self {
        counted: 0,
        uncounted: 0,
    };
}

/// Bytes that have left the ring, and not yet arrived. If a panic unwinds past it, they count as lost.
struct Loan<'a, const N: usize> {
    ring: &'a Ring<N>,
    step: Step,
    bytes: EncodedChar,
    is_reclaimable: bool,
}

impl<const N: usize> Loan<'_, N> {
    #[inline(always)]
    #[allow(clippy::unnecessary_wraps, reason = "it is a step's outcome")]
    fn settle(self) -> Option<Moved> {
        let (length, step) = (self.bytes.bytes().len(), self.step);
        if self.is_reclaimable {
            self.ring.lent.set(NOTHING);
        }
        mem::forget(self);
        Some(match step {
            Step::Notice { is_last: false, .. } => Moved {
                counted: 0,
                uncounted: length,
            },
            _ => Moved {
                counted: length,
                uncounted: 0,
            },
        })
    }

    #[inline(always)]
    fn put_back(self) {
        let (step, bytes) = (self.step, self.bytes);
        self.end(|queue| queue.put_back(step, bytes.bytes()));
        mem::forget(self);
    }

    /// Runs `undo`, unless the ring has taken the bytes back itself.
    #[inline(always)]
    fn end(&self, undo: impl FnOnce(&mut Queue<N>)) {
        let Self {
            ring,
            is_reclaimable,
            ..
        } = *self;
        ring.queue.try_with(|queue| {
            if !is_reclaimable || ring.lent.get() != RECLAIMED {
                undo(queue);
            }
            if is_reclaimable {
                ring.lent.set(NOTHING);
            }
        });
    }
}

impl<const N: usize> Drop for Loan<'_, N> {
    fn drop(&mut self) {
        if let Step::Text { .. } = self.step {
            self.end(|queue| queue.write_off(self.bytes.bytes().len()));
        }
    }
}
