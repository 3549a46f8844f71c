//! The bytes in a ring, and the place where some were lost. Each method takes a short, fixed time,
//! apart from the bytes that it is given.

use core::mem;

use super::notice::Notice;
use crate::platform::copy::copy;
use crate::platform::utf8::EncodedChar;

/// The most bytes of a cut line that one section searches for its end.
const SEARCH_LIMIT: usize = 16;

/// In this order the counters are near the start, where an instruction reaches them.
#[repr(C)]
pub struct Queue<const N: usize> {
    /// Below `N`.
    oldest: usize,
    /// At most `N`.
    length: usize,
    loss: Loss,
    /// Whether it has stayed over an eighth full since the last notice.
    reader_is_behind: bool,
    /// The bytes lost just before the oldest, and in no notice yet.
    unannounced: usize,
    lost: usize,
    /// Behind a pointer, so that a program which marks no losses links nothing for it.
    notice_stepper: Option<fn(&mut Self, bool) -> NoticeStep>,
    refused_reported: usize,
    notice: Notice,
    bytes: [u8; N],
}

/// What lies between the last byte taken and the oldest.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Loss {
    None,
    /// Whole lines are lost, or a notice is under way.
    WholeLines,
    /// The oldest byte's line has lost its start.
    StartOfLine,
}

impl Loss {
    #[inline]
    fn ending_with(last_lost: u8) -> Self {
        if last_lost == b'\n' {
            Self::WholeLines
        } else {
            Self::StartOfLine
        }
    }
}

/// What stands in for the oldest byte, until a loss has been marked.
#[derive(Clone, Copy)]
pub enum NoticeStep {
    /// A byte of a notice.
    Byte(u8),
    /// Nothing yet: it skipped this many bytes, or with 1 it may have ended a notice.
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
        bytes: [0; N],
    };

    /// What it keeps if it overflows while it is behind. Kept full, it would overflow during each
    /// notice, and send nothing else. One that is shorter than a notice does that whatever it keeps.
    const KEPT_ON_OVERLOAD: usize = if N > Notice::SHORTEST { N / 3 } else { N };

    /// At least the bytes that it holds, and one for each notice that is due.
    pub fn backlog(&self) -> usize {
        let notices = if self.notice_stepper.is_some() && self.loss != Loss::None {
            2
        } else {
            0
        };
        self.length.wrapping_add(notices)
    }

    /// Adds `bytes`, over the oldest if need be.
    pub fn extend(&mut self, mut bytes: &[u8]) {
        if self.length <= N / 8 {
            self.reader_is_behind = false;
        }
        while !bytes.is_empty() {
            let end = self.index(self.length);
            // SAFETY: an index is below `N`. Told so, the compiler drops the loop for one byte.
            unsafe { core::hint::assert_unchecked(end < N) };
            let count = N.wrapping_sub(end).min(bytes.len());
            let chunk;
            // SAFETY: an index is below `N`, so `count` is not 0, and both have that many bytes.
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

    /// What must be taken before the oldest byte, if anything. `is_mid_line` tells of the taker's last byte.
    #[inline]
    pub fn next_notice_step(&mut self, is_mid_line: impl FnOnce() -> bool) -> Option<NoticeStep> {
        if self.loss == Loss::None {
            return None;
        }
        self.handle_loss(is_mid_line())
    }

    #[cold]
    #[inline(never)]
    fn handle_loss(&mut self, is_mid_line: bool) -> Option<NoticeStep> {
        if let Some(notice_stepper) = self.notice_stepper {
            return Some(notice_stepper(self, is_mid_line));
        }
        (self.unannounced, self.loss) = (0, Loss::None);
        None
    }

    /// Takes what follows `first` in its character. With `waits`, nothing if more of it may yet come.
    pub fn pop_rest_of_character(
        &mut self,
        first: u8,
        waits_for_rest: bool,
    ) -> Option<EncodedChar> {
        let mut character = EncodedChar::of(first);
        let reaches_newest = (0..self.length).all(|offset| {
            let byte = self.bytes.get(self.index(offset));
            byte.is_some_and(|&byte| character.push(byte))
        });
        if waits_for_rest && reaches_newest && character.is_unfinished() {
            return None;
        }
        for _ in 1..character.bytes().len() {
            self.pop();
        }
        Some(character)
    }

    /// Takes bytes into `buffer`, as far as the ring's end, and returns them.
    pub fn pop_into<'a>(&mut self, buffer: &'a mut [u8]) -> &'a [u8] {
        let chunk = self.oldest_slice(buffer.len());
        let taken = buffer.get_mut(..chunk.len()).unwrap_or_default();
        copy(taken, chunk);
        self.advance(taken.len());
        taken
    }

    /// Undoes [`pop`](Self::pop). In a ring that has filled since, the byte is the oldest, and so gives way.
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

    /// Undoes the taking of a notice's byte.
    pub fn put_back_notice(&mut self) {
        self.notice.put_back();
    }

    /// Counts bytes that were taken, and never arrived.
    pub fn count_as_lost(&mut self, count: usize) {
        self.lost = self.lost.saturating_add(count);
    }

    pub fn take_lost(&mut self, refused: usize) -> usize {
        let reported = mem::replace(&mut self.refused_reported, refused);
        mem::take(&mut self.lost).saturating_add(refused.wrapping_sub(reported))
    }

    pub fn mark_losses(&mut self) {
        self.notice_stepper = Some(Self::step_notice);
    }

    fn step_notice(&mut self, is_mid_line: bool) -> NoticeStep {
        if !self.notice.is_under_way() {
            let count = match self.length.saturating_sub(Self::KEPT_ON_OVERLOAD) {
                surplus @ 1.. if mem::take(&mut self.reader_is_behind) => surplus,
                _ => self.broken_line_length(),
            };
            if let Some(last) = count.checked_sub(1) {
                let last = self.bytes.get(self.index(last)).copied().unwrap_or(0);
                self.advance(count);
                self.loss = Loss::ending_with(last);
                self.record_loss(count);
                return NoticeStep::Skipped(count);
            }
            // If the cut line's end has yet to arrive, it is sent like anything else that follows.
            self.loss = Loss::WholeLines;
            self.reader_is_behind = true;
            self.notice = Notice::new(mem::take(&mut self.unannounced), is_mid_line);
        }
        if let Some(byte) = self.notice.take() {
            return NoticeStep::Byte(byte);
        }
        if self.unannounced == 0 {
            self.loss = Loss::None;
        }
        NoticeStep::Skipped(1)
    }

    /// How many of the oldest bytes are known, after a short search, to be in a line that lost its start.
    fn broken_line_length(&self) -> usize {
        if self.loss != Loss::StartOfLine {
            return 0;
        }
        let chunk = self.oldest_slice(SEARCH_LIMIT);
        // Not `position`, whose count links a panic where overflows are checked.
        let mut rest = chunk.iter();
        rest.find(|&&byte| byte == b'\n');
        chunk.len().wrapping_sub(rest.len())
    }

    /// At most `most` of the oldest bytes, as far as the ring's end.
    #[inline]
    fn oldest_slice(&self, limit: usize) -> &[u8] {
        let before_wrap = self.bytes.get(self.oldest..).unwrap_or_default();
        before_wrap
            .get(..self.length.min(limit))
            .unwrap_or(before_wrap)
    }

    #[inline]
    fn advance(&mut self, count: usize) {
        (self.oldest, self.length) = (self.index(count), self.length.wrapping_sub(count));
    }

    #[inline]
    fn record_loss(&mut self, count: usize) {
        self.unannounced = self.unannounced.saturating_add(count);
        self.count_as_lost(count);
    }

    #[inline]
    pub fn pop(&mut self) -> Option<u8> {
        let (oldest, length) = (self.oldest, self.length.checked_sub(1)?);
        let next = oldest.wrapping_add(1);
        (self.oldest, self.length) = (if next == N { 0 } else { next }, length);
        // SAFETY: `oldest` is below `N`.
        Some(*unsafe { self.bytes.get_unchecked(oldest) })
    }

    /// The index `offset` places after the oldest byte, without the division of a `%`.
    #[inline]
    fn index(&self, offset: usize) -> usize {
        let index = self.oldest.wrapping_add(offset);
        index.checked_sub(N).unwrap_or(index)
    }
}
