//! The bytes in a ring, and the place where some were lost. Each method takes a short, fixed time,
//! apart from the bytes that it is given.

#![allow(clippy::inline_always, reason = "a flush runs these for each byte")]

use core::mem;

use super::copy::copy;
use super::notice::Notice;
use crate::route::is_stopped;
use crate::utf8::EncodedChar;

/// The most bytes of a cut line that one section skips.
const SKIP: usize = 16;

/// In this order the counters are near the start, where an instruction reaches them.
#[repr(C)]
pub struct Queue<const N: usize> {
    /// Below `N`.
    oldest: usize,
    length: usize,
    /// Whether the oldest byte's line has lost its start.
    is_cut: bool,
    /// Whether a notice has already been given for the cut line, whose end is yet to come.
    is_told: bool,
    /// Whether the last byte taken was not LF.
    is_mid_line: bool,
    /// The bytes lost just before the oldest, and in no notice yet.
    gap: usize,
    lost: usize,
    /// Behind a pointer, so that a program which marks no losses links nothing for it.
    mark: Option<fn(&mut Self) -> Option<Step>>,
    refused_reported: usize,
    notice: Notice,
    bytes: [u8; N],
}

/// What one try at taking a byte gave.
#[derive(Clone, Copy)]
pub enum Step {
    /// A byte that was printed.
    Text {
        byte: u8,
        was_mid_line: bool,
    },
    /// A byte of a notice.
    Notice {
        byte: u8,
        is_last: bool,
    },
    /// Nothing yet: it skipped some of a cut line.
    Skipped,
    Empty,
}

impl<const N: usize> Queue<N> {
    pub const EMPTY: Self = Self {
        oldest: 0,
        length: 0,
        is_cut: false,
        is_told: false,
        is_mid_line: false,
        gap: 0,
        lost: 0,
        mark: None,
        refused_reported: 0,
        notice: Notice::NONE,
        bytes: [0; N],
    };

    /// At least the bytes that it holds, and one for each notice that is due.
    pub fn backlog(&self) -> usize {
        let notices = if self.mark.is_some() && self.is_broken() {
            2
        } else {
            0
        };
        self.length.wrapping_add(notices)
    }

    /// Adds `bytes`, over the oldest if need be.
    pub fn extend(&mut self, mut bytes: &[u8]) {
        while !bytes.is_empty() {
            let end = self.index(self.length);
            let count = N.wrapping_sub(end).min(bytes.len());
            self.length = self.length.wrapping_add(count);
            if let Some(overwritten @ 1..) = self.length.checked_sub(N) {
                (self.oldest, self.length) = (self.index(overwritten), N);
                self.is_cut =
                    self.bytes.get(end.wrapping_add(count).wrapping_sub(1)) != Some(&b'\n');
                self.lose(overwritten);
            }
            copy(self.bytes.get_mut(end..).unwrap_or_default(), bytes);
            bytes = bytes.get(count..).unwrap_or_default();
        }
    }

    #[inline(always)]
    pub fn take(&mut self) -> Step {
        if let Some(step) = self.before_text() {
            return step;
        }
        let was_mid_line = self.is_mid_line;
        let Some(byte) = self.pop() else {
            return Step::Empty;
        };
        self.is_mid_line = byte != b'\n';
        Step::Text { byte, was_mid_line }
    }

    /// Takes what follows `first` in its character. With `waits`, nothing if more of it may yet come.
    pub fn take_rest_of(&mut self, first: u8, waits: bool) -> Option<EncodedChar> {
        let mut character = EncodedChar::of(first);
        let is_last = (0..self.length).all(|offset| {
            let byte = self.bytes.get(self.index(offset));
            byte.is_some_and(|&byte| character.push(byte))
        });
        if waits && is_last && character.is_unfinished() {
            return None;
        }
        for _ in 1..character.bytes().len() {
            self.pop();
        }
        Some(character)
    }

    /// Takes bytes into `buffer`, which is not empty, as far as the ring's end. `None` if it has none.
    pub fn take_some(&mut self, buffer: &mut [u8]) -> Option<usize> {
        if let Some(step) = self.before_text() {
            let Step::Notice { byte, .. } = step else {
                return Some(0);
            };
            *buffer.first_mut()? = byte;
            return Some(1);
        }
        let before_wrap = self.bytes.get(self.oldest..)?;
        let count = self.length.min(buffer.len());
        let run = before_wrap.get(..count).unwrap_or(before_wrap);
        self.is_mid_line = *run.last()? != b'\n';
        copy(buffer, run);
        let count = run.len();
        (self.oldest, self.length) = (self.index(count), self.length.wrapping_sub(count));
        Some(count)
    }

    /// Undoes `step`, which gave `bytes`. In a ring that has filled since, they are the oldest, and
    /// so give way.
    #[cold]
    pub fn put_back(&mut self, step: Step, bytes: &[u8]) {
        let Step::Text { was_mid_line, .. } = step else {
            return self.notice.put_back();
        };
        self.is_mid_line = was_mid_line;
        for &byte in bytes.iter().rev() {
            if self.is_broken() {
                self.lose(1);
            } else if self.length == N {
                self.is_cut = byte != b'\n';
                self.lose(1);
            } else {
                (self.oldest, self.length) = (self.index(N - 1), self.length.wrapping_add(1));
                if let Some(slot) = self.bytes.get_mut(self.oldest) {
                    *slot = byte;
                }
            }
        }
    }

    /// Undoes the last take, of `count` printed bytes, or with 0 a notice's byte. They are still in
    /// their slots, unless newer bytes need those.
    pub fn rewind(&mut self, count: usize) {
        if count == 0 {
            self.notice.put_back();
        }
        for _ in 0..count {
            let byte = self.bytes.get(self.index(N - 1)).copied().unwrap_or(0);
            self.put_back(
                Step::Text {
                    byte,
                    was_mid_line: true,
                },
                &[byte],
            );
        }
    }

    /// Counts bytes that were taken, and never arrived.
    pub fn write_off(&mut self, count: usize) {
        self.lost = self.lost.saturating_add(count);
    }

    pub fn take_lost(&mut self, refused: usize) -> usize {
        let reported = mem::replace(&mut self.refused_reported, refused);
        mem::take(&mut self.lost).saturating_add(refused.wrapping_sub(reported))
    }

    pub fn mark_losses(&mut self) {
        self.mark = Some(Self::mark_loss);
    }

    /// What must happen before the oldest byte is taken, if anything.
    #[inline(always)]
    fn before_text(&mut self) -> Option<Step> {
        if let Some(mark) = self.mark {
            return mark(self);
        }
        (self.gap, self.is_cut) = (0, false);
        None
    }

    fn mark_loss(&mut self) -> Option<Step> {
        loop {
            if let Some((byte, is_last)) = self.notice.take() {
                return Some(Step::Notice { byte, is_last });
            }
            if self.is_cut && self.length != 0 {
                self.skip_some();
                return Some(Step::Skipped);
            }
            // A cut line that is still arriving gets one notice now and one at its end, not one a byte.
            if self.gap == 0 || (self.is_cut && self.is_told && !is_stopped()) {
                return None;
            }
            self.notice = Notice::new(mem::take(&mut self.gap), mem::take(&mut self.is_mid_line));
            self.is_told = self.is_cut;
        }
    }

    fn skip_some(&mut self) {
        for _ in 0..SKIP {
            let Some(byte) = self.is_cut.then(|| self.pop()).flatten() else {
                return;
            };
            self.is_cut = byte != b'\n';
            self.lose(1);
        }
    }

    /// Whether the oldest byte does not follow the last one taken.
    fn is_broken(&self) -> bool {
        self.gap != 0 || self.is_cut || self.notice.is_some()
    }

    #[inline]
    fn lose(&mut self, count: usize) {
        self.gap = self.gap.saturating_add(count);
        self.write_off(count);
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<u8> {
        self.length = self.length.checked_sub(1)?;
        let byte = self.bytes.get(self.oldest).copied();
        self.oldest = self.index(1);
        byte
    }

    /// The index `offset` places after the oldest byte, without the division of a `%`.
    #[inline(always)]
    fn index(&self, offset: usize) -> usize {
        let index = self.oldest.wrapping_add(offset);
        index.checked_sub(N).unwrap_or(index)
    }
}
