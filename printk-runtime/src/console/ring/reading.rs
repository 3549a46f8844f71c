//! The methods that remove bytes from a ring: into a buffer, to a [`Sink`], or straight to the UART
//! that `connect!` was given as the ring's [`Drain`].

use critical_section::CriticalSection;

use super::buffer::Ring;
use super::in_flight::{Backlog, InFlight};
use super::queue::{NoticeStep, Queue};
use crate::io::driver::{Attempt, Drain};
use crate::io::sink::{DrainMode, Sink};
use crate::platform::utf8::EncodedChar;

/// The most bytes that [`Ring::read`] copies in one critical section.
const CHUNK_SIZE: usize = 64;

/// Reports how many bytes a call to [`Ring::drain`] wrote, and how many bytes the ring has lost.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Drained {
    /// The number of bytes that this call wrote to the sink.
    pub written: usize,
    /// The number of bytes that the ring has lost since the last successful call.
    ///
    /// Unlike the notice `[N bytes lost]`, the count includes the output of an NMI or a fault that
    /// interrupted the ring's own critical section, and a character whose write panicked.
    pub lost: usize,
}

impl<const N: usize> Ring<N> {
    /// Moves the oldest bytes from the ring into `buffer`, and returns how many it moved.
    ///
    /// Use it to feed a transmit interrupt, a DMA transfer or a USB packet. Any context may call
    /// it. A long `buffer` does not keep interrupts off for longer, because each critical section
    /// copies at most 64 bytes.
    ///
    /// If `buffer` is not filled, everything that the ring held at the start of the call has been
    /// read or skipped. A full `buffer` may end in the middle of a UTF-8 character.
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

    /// Does the part of a `read` that fits in one critical section, and returns how many bytes it
    /// put in `free`. `skipped` is the total that this `read` has skipped so far.
    ///
    /// Returns `None` if the `read` should stop: either the ring is empty, or interrupt handlers
    /// overflow the ring as fast as the `read` skips.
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
                // After an overflow, the queue discards damaged lines and inserts the notice
                // `[N bytes lost]`. Finishing a notice counts as one skipped byte, and one `read`
                // can finish two: an earlier notice, and one for the losses since. So a total above
                // `N + 2` means that an interrupt keeps refilling the ring.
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

    /// Copies the newest bytes that fit to the start of `buffer`, oldest first, and returns how many
    /// it copied. It removes nothing from the ring, and adds no notice of lost bytes.
    ///
    /// Use it to show a log more than once, as Linux's `dmesg` does.
    ///
    /// ```
    /// use printk_runtime::{Ring, fprintk};
    ///
    /// let log = Ring::<64>::new();
    /// let Ok(_) = fprintk!(&log, "%u rpm", 900);
    ///
    /// let mut copy = [0; 8];
    /// assert_eq!((log.peek(&mut copy[..3]), &copy[..3]), (3, &b"rpm"[..]));
    /// assert_eq!((log.peek(&mut copy), &copy[..7]), (7, &b"900 rpm"[..]));
    /// ```
    ///
    /// The whole copy is made in one critical section, so a long copy keeps interrupts off for
    /// longer. The copy may start in the middle of a line or of a UTF-8 character. An NMI or a fault
    /// that has interrupted the ring's own critical section gets no bytes.
    pub fn peek(&self, buffer: &mut [u8]) -> usize {
        let copy = |queue: &mut Queue<N>| queue.copy_newest(buffer);
        self.queue.try_with(copy).unwrap_or(0)
    }

    /// Writes the ring's contents to `sink`, oldest first. Interrupts stay enabled during each
    /// write.
    ///
    /// Use it in a task that owns a blocking writer. It writes only the characters that had begun
    /// to arrive when it was called, so it returns even if new output keeps coming.
    ///
    /// ```
    /// use printk_runtime::{Fmt, Ring, connect, printk};
    ///
    /// static LOG: Ring<64> = Ring::new();
    /// connect!(output = LOG);
    /// printk!("%u rpm\n", 900);
    ///
    /// // A `String` stands in for a UART driver.
    /// let mut uart = String::new();
    /// let drained = LOG.drain(&mut Fmt(&mut uart)).unwrap();
    /// assert_eq!(uart, "900 rpm\r\n");
    /// assert_eq!((drained.written, drained.lost), (9, 0));
    /// ```
    ///
    /// | The sink | What it gets in each write |
    /// | --- | --- |
    /// | `Io`, `Nb`, or a hook passed as `&mut (hook as extern "C" fn(u8))` | One byte |
    /// | [`Fmt`](crate::Fmt) | One UTF-8 character, once all of its bytes have arrived |
    /// | Your own [`Sink`] | One UTF-8 character, or as much of it as has arrived |
    ///
    /// Your own sink must accept all the bytes of a write or none of them. The bytes need not be
    /// valid UTF-8, because a print may contain a byte that belongs to no character.
    ///
    /// # Several readers
    ///
    /// If two readers take bytes at the same time, each byte goes to exactly one of them. The order
    /// can change in two ways. First, a character whose write fails goes back to the front of the
    /// ring, even if another reader has taken later bytes in the meantime. Apart from that, each
    /// reader gets its bytes in order. Second, if the readers share a UART, one reader can overtake
    /// the character that the other is writing.
    ///
    /// Neither happens with [`flush`](crate::flush), or if `sink` is a reference to a
    /// [`Device`](crate::Device), as in `LOG.drain(&mut &UART)`. Both remove and send each byte in
    /// one critical section. While the device has no driver, they leave the bytes in the ring.
    ///
    /// # Errors
    ///
    /// Returns the sink's first error. The bytes of the failed write go back into the ring for the
    /// next call, and the [`set_notify`](Self::set_notify) callback runs.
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

    /// Sends the ring's contents to `drain`, and returns the number of bytes sent, or `None` if the
    /// drain is not open. Each byte is removed and sent in one critical section.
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

    /// Writes the ring's contents to `sink`, and returns the number of bytes written.
    /// `complete_character` decides how many bytes go in each write: see [`InFlight::take`].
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
                // Another reader may have found the ring empty during the write, and gone to sleep.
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

/// The `complete_character` function for a reader that delivers one byte at a time.
#[inline]
#[allow(
    clippy::unnecessary_wraps,
    reason = "the signature must match that of the other `complete_character` function"
)]
fn single_byte<const N: usize>(_queue: &mut Queue<N>, byte: u8) -> Option<EncodedChar> {
    Some(EncodedChar::of(byte))
}
