//! The circular array inside a ring, and the record of which bytes were lost.
//!
//! Every method runs in a critical section. So each takes a short, bounded time, apart from copying
//! the bytes that its caller passes or asks for.

use core::mem;

use super::gap::{Gaps, any_ring_keeps_oldest};
use super::notice::Notice;
use crate::platform::copy::copy;
use crate::platform::utf8::EncodedChar;

/// The most bytes that one critical section searches for the end of a line.
const SEARCH_LIMIT: usize = 16;

/// A circular array of `N` bytes, in which new bytes overwrite the oldest bytes.
///
/// `repr(C)` keeps `bytes` last. The other fields then have small offsets, which fit in a load or
/// store instruction.
#[repr(C)]
pub struct Queue<const N: usize> {
    /// The index of the oldest byte in `bytes`. It is always less than `N`.
    oldest: usize,
    /// The number of stored bytes. It is at most `N`.
    length: usize,
    loss: Loss,
    /// Whether the queue has stayed more than an eighth full since the last notice.
    reader_is_behind: bool,
    /// The number of bytes that were lost just before the oldest byte, and that no notice has
    /// reported yet.
    unannounced: usize,
    /// The number of bytes lost since the last [`take_lost`](Self::take_lost).
    lost: usize,
    /// [`step_notice`](Self::step_notice), once `mark_losses` has been called. The call goes
    /// through a pointer so that other programs do not link the code for notices.
    notice_stepper: Option<fn(&mut Self, bool) -> NoticeStep>,
    /// The value of the ring's `refused` counter at the last [`take_lost`](Self::take_lost).
    refused_reported: usize,
    notice: Notice,
    /// The function that either stores or drops a piece, once `keep_oldest` has been called. The
    /// call goes through a pointer so that other programs do not link it, even without LTO.
    pub(super) admitter: Option<fn(&mut Self, &[u8], usize)>,
    pub(super) gaps: Gaps,
    bytes: [u8; N],
}

/// What is missing between the last byte that a reader removed and the oldest stored byte.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Loss {
    None,
    /// Bytes are missing, but nothing more must be skipped: either the oldest byte starts a line,
    /// or the notice has already begun.
    WholeLines,
    /// The oldest byte belongs to a line whose start is missing.
    StartOfLine,
}

impl Loss {
    /// Classifies a loss by the last byte that was lost.
    #[inline]
    fn ending_with(last_lost: u8) -> Self {
        if last_lost == b'\n' {
            Self::WholeLines
        } else {
            Self::StartOfLine
        }
    }
}

/// One step in reporting a loss. A reader takes such steps before it gets the oldest byte.
#[derive(Clone, Copy)]
pub enum NoticeStep {
    /// The next byte of the notice, which the reader must deliver.
    Byte(u8),
    /// There is nothing to deliver in this step, and the reader's backlog shrinks by this number.
    /// The queue either discarded this many bytes, or ended a notice, which counts as 1.
    Skipped(usize),
}

impl<const N: usize> Queue<N> {
    pub const EMPTY: Self = Self {
        oldest: 0,
        length: 0,
        loss: Loss::None,
        reader_is_behind: false,
        unannounced: 0,
        lost: 0,
        notice_stepper: None,
        refused_reported: 0,
        notice: Notice::NONE,
        admitter: None,
        gaps: Gaps::NONE,
        bytes: [0; N],
    };

    /// The number of bytes that the queue keeps if it overflows again while the reader is behind.
    ///
    /// A queue that stayed full would overflow during each notice, and the reader would get nothing
    /// but notices. A queue that is no longer than a notice overflows like that whatever it keeps,
    /// so it keeps everything.
    const KEPT_ON_OVERLOAD: usize = if N > Notice::SHORTEST { N / 3 } else { N };

    /// Returns an upper bound on the work that is waiting for a reader: the number of stored bytes,
    /// plus one for each notice that may be due.
    pub fn backlog(&self) -> usize {
        // One notice may be under way, and a second may be due for bytes that were lost since.
        let notices = if self.has_notices() && self.loss != Loss::None {
            2
        } else {
            0
        };
        let gaps = usize::from(self.gaps.has_inner()) + usize::from(self.gaps.has_trailing());
        self.length.wrapping_add(notices + gaps)
    }

    /// Returns the number of bytes that can be appended without overwriting any.
    #[inline]
    pub fn free(&self) -> usize {
        N.wrapping_sub(self.length)
    }

    /// Returns the number of stored bytes that come before the first gap.
    #[inline]
    pub fn before_gap(&self) -> usize {
        self.gaps.before_first(self.length)
    }

    #[inline]
    pub fn has_notices(&self) -> bool {
        self.notice_stepper.is_some()
    }

    #[inline]
    pub fn keeps_oldest(&self) -> bool {
        any_ring_keeps_oldest() && self.admitter.is_some()
    }

    /// Once every byte before a gap has been removed, makes that gap the next loss to report.
    #[inline]
    pub fn announce_gap_at_front(&mut self) {
        if let Some(length) = self.gaps.close_at_front(self.length) {
            self.announce(length);
        }
    }

    /// Adds `count` dropped bytes, which came just before the oldest byte, to the next notice.
    #[inline]
    pub fn announce(&mut self, count: usize) {
        if count != 0 {
            self.unannounced = self.unannounced.saturating_add(count);
            self.loss = Loss::WholeLines;
        }
    }

    /// Appends `bytes`, and overwrites the oldest bytes if there is not enough room.
    pub fn extend(&mut self, mut bytes: &[u8]) {
        if self.length <= N / 8 {
            self.reader_is_behind = false;
        }
        while !bytes.is_empty() {
            let end = self.index(self.length);
            // The hint lets the compiler remove the loop when `bytes` is a single byte.
            //
            // SAFETY: `self.length` is at most `N`, so `index` returns an `end` that is less than
            // `N`.
            unsafe { core::hint::assert_unchecked(end < N) };
            let count = N.wrapping_sub(end).min(bytes.len());
            let chunk;
            // SAFETY: `count` is at most `bytes.len()`, and `end + count` is at most `N`, so both
            // ranges are in bounds. `end < N` and `bytes` is not empty, so `count` is at least 1
            // and `slots` has a last element.
            let (slots, last_replaced) = unsafe {
                (chunk, bytes) = bytes.split_at_unchecked(count);
                let slots = self.bytes.get_unchecked_mut(end..end.wrapping_add(count));
                let last_replaced = *slots.last().unwrap_unchecked();
                (slots, last_replaced)
            };
            copy(slots, chunk);
            let overwritten = self.length.wrapping_add(count).saturating_sub(N);
            self.length = self.length.wrapping_add(count).wrapping_sub(overwritten);
            if overwritten != 0 {
                self.oldest = self.index(overwritten);
                self.loss = Loss::ending_with(last_replaced);
                self.record_loss(overwritten);
            }
        }
    }

    /// Takes the next step in reporting a loss. Returns `None` if there is no loss to report, and
    /// the reader may then remove the oldest byte.
    ///
    /// `is_mid_line` returns whether the bytes delivered so far end in an unfinished line.
    #[inline]
    pub fn next_notice_step(&mut self, is_mid_line: impl FnOnce() -> bool) -> Option<NoticeStep> {
        self.announce_gap_at_front();
        if self.loss == Loss::None {
            return None;
        }
        self.handle_loss(is_mid_line())
    }

    /// Takes a step of the notice if `mark_losses` was called, and otherwise passes over the loss.
    #[cold]
    #[inline(never)]
    fn handle_loss(&mut self, is_mid_line: bool) -> Option<NoticeStep> {
        if let Some(notice_stepper) = self.notice_stepper {
            return Some(notice_stepper(self, is_mid_line));
        }
        (self.unannounced, self.loss) = (0, Loss::None);
        None
    }

    /// Removes the remaining bytes of the UTF-8 character that starts with `first`, which the
    /// caller has just popped, and returns the character.
    ///
    /// If the queue ends in the middle of the character and `waits_for_rest` is set, this function
    /// removes nothing and returns `None`. It does not wait for bytes that were dropped.
    pub fn pop_rest_of_character(
        &mut self,
        first: u8,
        waits_for_rest: bool,
    ) -> Option<EncodedChar> {
        let mut character = EncodedChar::of(first);
        let reaches_end = (0..self.before_gap()).all(|offset| {
            let byte = self.bytes.get(self.index(offset));
            byte.is_some_and(|&byte| character.push(byte))
        });
        let has_gap = self.gaps.has_inner() || self.gaps.has_trailing();
        if waits_for_rest && reaches_end && character.is_unfinished() && !has_gap {
            return None;
        }
        for _ in 1..character.bytes().len() {
            self.pop();
        }
        Some(character)
    }

    /// Moves the oldest bytes into `buffer`, and returns the filled part. It stops where the array
    /// wraps around, so a second call may find more bytes.
    pub fn pop_into<'a>(&mut self, buffer: &'a mut [u8]) -> &'a [u8] {
        let chunk = self.oldest_slice(buffer.len());
        let taken = buffer.get_mut(..chunk.len()).unwrap_or_default();
        copy(taken, chunk);
        self.advance(taken.len());
        taken
    }

    /// Copies the newest bytes that fit to the start of `buffer`, and returns their number.
    pub fn copy_newest(&self, buffer: &mut [u8]) -> usize {
        let count = self.length.min(buffer.len());
        let start = self.index(self.length.wrapping_sub(count));
        let (after_wrap, before_wrap) = self.bytes.split_at_checked(start).unwrap_or_default();
        let wanted = buffer.get_mut(..count).unwrap_or_default();
        copy(wanted, before_wrap);
        let rest = wanted.get_mut(before_wrap.len()..).unwrap_or_default();
        copy(rest, after_wrap);
        count
    }

    /// Undoes [`pop`](Self::pop). If the queue has filled up or overflowed in the meantime, `byte`
    /// would have been the first to be overwritten, so it is counted as lost instead.
    #[cold]
    #[inline(never)]
    pub fn put_back(&mut self, byte: u8) {
        if self.loss != Loss::None {
            self.record_loss(1);
        } else if self.length == N {
            self.loss = Loss::ending_with(byte);
            self.record_loss(1);
        } else {
            (self.oldest, self.length) = (self.index(N - 1), self.length.wrapping_add(1));
            if let Some(slot) = self.bytes.get_mut(self.oldest) {
                *slot = byte;
            }
        }
    }

    /// Undoes a [`NoticeStep::Byte`], so that the next step returns the same byte.
    pub fn put_back_notice(&mut self) {
        self.notice.put_back();
    }

    /// Adds `count` to the total that `Ring::drain` reports, without causing a notice.
    pub fn count_as_lost(&mut self, count: usize) {
        self.lost = self.lost.saturating_add(count);
    }

    /// Returns the number of bytes lost since the previous call. `refused` is the current value of
    /// the ring's `refused` counter, which wraps and is never reset.
    pub fn take_lost(&mut self, refused: usize) -> usize {
        let reported = mem::replace(&mut self.refused_reported, refused);
        mem::take(&mut self.lost).saturating_add(refused.wrapping_sub(reported))
    }

    pub fn mark_losses(&mut self) {
        self.notice_stepper = Some(Self::step_notice);
    }

    /// Takes one step in reporting a loss. The first steps discard the bytes that the reader should
    /// not get, and each later step returns one byte of the notice.
    fn step_notice(&mut self, is_mid_line: bool) -> NoticeStep {
        if !self.notice.is_under_way() {
            // After a repeated overflow, make room first. Then discard the rest of a broken line.
            // A ring that keeps its oldest bytes makes no room, because that would discard them.
            let count = match self.length.saturating_sub(Self::KEPT_ON_OVERLOAD) {
                surplus @ 1.. if mem::take(&mut self.reader_is_behind) && !self.keeps_oldest() => {
                    surplus
                }
                _ => self.broken_line_length(),
            };
            if count != 0 {
                self.discard(count);
                return NoticeStep::Skipped(count);
            }
            // Nothing is left to discard. If the end of the broken line has not been printed yet,
            // it will be sent after the notice like any other output.
            self.loss = Loss::WholeLines;
            self.reader_is_behind = true;
            self.notice = Notice::new(mem::take(&mut self.unannounced), is_mid_line);
        }
        if let Some(byte) = self.notice.take() {
            return NoticeStep::Byte(byte);
        }
        // The notice is complete. If more bytes were lost while it was sent, another notice
        // follows.
        if self.unannounced == 0 {
            self.loss = Loss::None;
        }
        NoticeStep::Skipped(1)
    }

    /// Removes the `count` oldest bytes as lost. `count` must be at most `self.length`.
    #[inline]
    pub fn discard(&mut self, count: usize) {
        if let Some(last) = count.checked_sub(1) {
            self.loss = Loss::ending_with(self.bytes.get(self.index(last)).copied().unwrap_or(0));
            self.advance(count);
            self.record_loss(count);
        }
    }

    /// Returns how many of the oldest bytes belong to a line whose start was lost. It looks at no
    /// more than [`SEARCH_LIMIT`] bytes, so a long line takes several calls.
    fn broken_line_length(&self) -> usize {
        if self.loss != Loss::StartOfLine {
            return 0;
        }
        let chunk = self.oldest_slice(SEARCH_LIMIT);
        // `position` would be simpler, but its counter links a panic when overflow checks are on.
        let mut rest = chunk.iter();
        rest.find(|&&byte| byte == b'\n');
        chunk.len().wrapping_sub(rest.len())
    }

    /// Returns up to `limit` of the oldest bytes. The slice ends at a gap, or where the array wraps
    /// around.
    #[inline]
    fn oldest_slice(&self, limit: usize) -> &[u8] {
        let before_wrap = self.bytes.get(self.oldest..).unwrap_or_default();
        before_wrap
            .get(..self.before_gap().min(limit))
            .unwrap_or(before_wrap)
    }

    /// Removes the `count` oldest bytes. `count` must be at most `self.length`.
    #[inline]
    fn advance(&mut self, count: usize) {
        (self.oldest, self.length) = (self.index(count), self.length.wrapping_sub(count));
    }

    /// Counts `count` lost bytes, both for the next notice and for `Ring::drain`.
    #[inline]
    fn record_loss(&mut self, count: usize) {
        self.unannounced = self.unannounced.saturating_add(count);
        self.count_as_lost(count);
    }

    /// Removes and returns the oldest byte.
    #[inline]
    pub fn pop(&mut self) -> Option<u8> {
        let (oldest, length) = (self.oldest, self.length.checked_sub(1)?);
        let next = oldest.wrapping_add(1);
        (self.oldest, self.length) = (if next == N { 0 } else { next }, length);
        // SAFETY: `oldest` came from `self.oldest`, which is always less than `N`.
        Some(*unsafe { self.bytes.get_unchecked(oldest) })
    }

    /// Returns the index that is `offset` places after the oldest byte. `offset` must be at most
    /// `N`. This subtracts instead of using `%`, which would need a division.
    #[inline]
    fn index(&self, offset: usize) -> usize {
        let index = self.oldest.wrapping_add(offset);
        index.checked_sub(N).unwrap_or(index)
    }
}
