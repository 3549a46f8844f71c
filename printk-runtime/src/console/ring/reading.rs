//! How bytes leave a ring.

use critical_section::CriticalSection;

use super::buffer::Ring;
use super::in_flight::{Backlog, InFlight};
use super::queue::{NoticeStep, Queue};
use crate::io::driver::{Attempt, Drain};
use crate::io::sink::{DrainMode, Sink};
use crate::platform::utf8::EncodedChar;

/// The most bytes that `read` copies in one section.
const CHUNK_SIZE: usize = 64;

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
        let (mut filled, mut skipped) = (0, 0);
        while let Some(free @ [_, ..]) = buffer.get_mut(filled..) {
            let read_chunk = |queue: &mut _| self.read_chunk(queue, free, &mut skipped);
            match self.queue.try_with(read_chunk) {
                Some(Some(count)) => filled = filled.wrapping_add(count),
                _ => break,
            }
        }
        filled
    }

    /// One section's share of a `read`. `None` if the ring is empty, or interrupts flood it.
    #[inline]
    fn read_chunk(
        &self,
        queue: &mut Queue<N>,
        free: &mut [u8],
        skipped: &mut usize,
    ) -> Option<usize> {
        let limit = free.len().min(CHUNK_SIZE);
        let taken: &[u8] = match queue.next_notice_step(|| self.is_mid_line()) {
            None => queue.pop_into(free.get_mut(..limit)?),
            Some(NoticeStep::Skipped(count)) => {
                // Without interrupts that is at most the ring, and the ends of two notices.
                *skipped = skipped.wrapping_add(count);
                return (*skipped <= N + 2).then_some(0);
            }
            Some(NoticeStep::Byte(byte)) => {
                *free.first_mut()? = byte;
                &[byte]
            }
        };
        (!taken.is_empty()).then(|| {
            self.record_delivery(taken);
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
        let written = match sink.__drain_mode() {
            DrainMode::Direct(drain) => self.send_to_drain(drain).unwrap_or(0),
            DrainMode::Bytes => self.write_to_sink(sink, single_byte)?,
            mode => {
                let waits_for_rest = matches!(mode, DrainMode::WholeCharacters);
                self.write_to_sink(sink, |queue, first| {
                    queue.pop_rest_of_character(first, waits_for_rest)
                })?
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
    pub(super) fn send_to_drain(&self, drain: &(impl Drain + ?Sized)) -> Option<usize> {
        if !drain.is_open() {
            return None;
        }
        let (mut backlog, mut written) = (Backlog::of(self), 0_usize);
        while backlog.remains() {
            critical_section::with(|section| {
                let Some(in_flight) =
                    InFlight::take(self, section, &self.drain_copy, &mut backlog, single_byte)
                else {
                    return;
                };
                match drain.offer(section, in_flight.character.first()) {
                    Attempt::Sent => {
                        written = written.wrapping_add(in_flight.mark_delivered(&mut backlog));
                    }
                    refusal => {
                        in_flight.put_back();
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
    fn write_to_sink<S: Sink + ?Sized>(
        &self,
        sink: &mut S,
        complete_character: impl Fn(&mut Queue<N>, u8) -> Option<EncodedChar>,
    ) -> Result<usize, S::Error> {
        let (mut backlog, mut written) = (Backlog::of(self), 0_usize);
        while backlog.remains() {
            let take = |section: CriticalSection<'_>| {
                InFlight::take(
                    self,
                    section,
                    &self.sink_copy,
                    &mut backlog,
                    &complete_character,
                )
            };
            let Some(in_flight) = critical_section::with(take) else {
                continue;
            };
            if let Err(error) = sink.write_bytes({ in_flight.character }.bytes()) {
                in_flight.put_back();
                // A reader may have found the ring empty meanwhile, and gone to sleep.
                if let Some(notify) = self.notify.get() {
                    notify();
                }
                return Err(error);
            }
            written = written.wrapping_add(in_flight.mark_delivered(&mut backlog));
        }
        Ok(written)
    }
}

/// Adds nothing to `byte`.
#[inline]
#[allow(clippy::unnecessary_wraps, reason = "others may wait for more")]
fn single_byte<const N: usize>(_queue: &mut Queue<N>, byte: u8) -> Option<EncodedChar> {
    Some(EncodedChar::of(byte))
}
