//! How bytes leave a ring.

use critical_section::CriticalSection;

use super::buffer::Ring;
use super::in_flight::{Backlog, Loan};
use super::queue::{Marking, Queue};
use crate::io::driver::{Attempt, Drain};
use crate::io::sink::{Intake, Sink};
use crate::platform::utf8::EncodedChar;

/// The most bytes that `read` copies in one section.
const RUN: usize = 64;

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
    /// Moves the oldest bytes to `buffer`, and returns how many. Fewer than fit means that it has taken or
    /// skipped all that was there when it was called.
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
        let (mut filled, mut passed) = (0, 0);
        while let Some(free @ [_, ..]) = buffer.get_mut(filled..) {
            let read_some = |queue: &mut _| self.read_some(queue, free, &mut passed);
            match self.queue.try_with(read_some) {
                Some(Some(count)) => filled = filled.wrapping_add(count),
                _ => break,
            }
        }
        filled
    }

    /// One section's share of a `read`. `None` if the ring is empty, or interrupts flood it.
    #[inline]
    fn read_some(
        &self,
        queue: &mut Queue<N>,
        free: &mut [u8],
        passed: &mut usize,
    ) -> Option<usize> {
        let most = free.len().min(RUN);
        let taken: &[u8] = match queue.before_text(|| self.is_mid_line()) {
            None => queue.take_some(free.get_mut(..most)?),
            Some(Marking::Passed(count)) => {
                // Without interrupts that is at most the ring, and the ends of two notices.
                *passed = passed.wrapping_add(count);
                return (*passed <= N + 2).then_some(0);
            }
            Some(Marking::Notice(byte)) => {
                *free.first_mut()? = byte;
                &[byte]
            }
        };
        (!taken.is_empty()).then(|| {
            self.note_delivery(taken);
            taken.len()
        })
    }

    /// Moves the bytes to `sink`, oldest first, with interrupts on while the sink works.
    ///
    /// It moves only the characters that had begun when it was called, so it ends even if output
    /// keeps coming. A sink of your own gets one whole character a write, and for a
    /// [`Fmt`](crate::Fmt) one that is still arriving waits for the next drain. `Io`, `Nb` and a hook
    /// get one byte a write. For a hook, the sink is `&mut (hook as extern "C" fn(u8))`.
    ///
    /// # Several readers
    ///
    /// If two readers take bytes at the same time, each byte goes to exactly one of them. Each reader
    /// gets its bytes in order, with one exception: a character whose write fails goes back to the
    /// front of the ring, even if another reader has taken later bytes in the meantime. And if the
    /// readers share a wire, one reader can overtake the character that the other is writing.
    ///
    /// `drain(&mut &DEVICE)` and [`flush`](crate::flush) have neither problem, because they remove and
    /// send each byte in one critical section. While the device has no driver, they leave the bytes
    /// in the ring.
    ///
    /// # Errors
    ///
    /// The sink's. The bytes of the write that failed go back in the ring for the next drain, and
    /// [`notify`](Self::set_notify) is called.
    pub fn drain<S: Sink + ?Sized>(&self, sink: &mut S) -> Result<Drained, S::Error> {
        let written = match sink.__intake() {
            Intake::Offers(drain) => self.feed(drain).unwrap_or(0),
            Intake::Bytes => self.write_each(sink, alone)?,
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

    /// Moves the bytes to `drain`, if it is open, and returns how many. Each leaves in the section in which that takes it.
    pub(super) fn feed(&self, drain: &(impl Drain + ?Sized)) -> Option<usize> {
        if !drain.is_open() {
            return None;
        }
        let (mut backlog, mut written) = (Backlog::of(self), 0_usize);
        while backlog.remains() {
            critical_section::with(|section| {
                let Some(loan) = Loan::take(self, section, &self.on_offer, &mut backlog, alone)
                else {
                    return;
                };
                match drain.offer(section, loan.character.first()) {
                    Attempt::Sent => written = written.wrapping_add(loan.settle(&mut backlog)),
                    refusal => {
                        loan.put_back();
                        if refusal == Attempt::Failed {
                            backlog.end();
                        }
                    }
                }
            });
        }
        Some(written)
    }

    #[inline]
    fn write_each<S: Sink + ?Sized>(
        &self,
        sink: &mut S,
        complete: impl Fn(&mut Queue<N>, u8) -> Option<EncodedChar>,
    ) -> Result<usize, S::Error> {
        let (mut backlog, mut written) = (Backlog::of(self), 0_usize);
        while backlog.remains() {
            let take = |section: CriticalSection<'_>| {
                Loan::take(self, section, &self.being_written, &mut backlog, &complete)
            };
            let Some(loan) = critical_section::with(take) else {
                continue;
            };
            if let Err(error) = sink.write_bytes({ loan.character }.bytes()) {
                loan.put_back();
                // A reader may have found the ring empty meanwhile, and gone to sleep.
                if let Some(notify) = self.notify.get() {
                    notify();
                }
                return Err(error);
            }
            written = written.wrapping_add(loan.settle(&mut backlog));
        }
        Ok(written)
    }
}

/// Adds nothing to `byte`.
#[inline]
#[allow(clippy::unnecessary_wraps, reason = "others may wait for more")]
fn alone<const N: usize>(_queue: &mut Queue<N>, byte: u8) -> Option<EncodedChar> {
    Some(EncodedChar::of(byte))
}
