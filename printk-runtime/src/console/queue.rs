//! The bytes in a ring.

use core::mem;

use crate::utf8::EncodedChar;

/// In this order the counters are near the start, where an instruction reaches them.
#[repr(C)]
pub struct Queue<const N: usize> {
    /// Below `N`.
    oldest: usize,
    length: usize,
    lost: usize,
    refused_reported: usize,
    bytes: [u8; N],
}

impl<const N: usize> Queue<N> {
    pub const EMPTY: Self = Self {
        bytes: [0; N],
        oldest: 0,
        length: 0,
        lost: 0,
        refused_reported: 0,
    };

    pub fn length(&self) -> usize {
        self.length
    }

    /// Adds `bytes`, over the oldest if need be.
    pub fn extend(&mut self, mut bytes: &[u8]) {
        while !bytes.is_empty() {
            let end = self.index(self.length);
            let before_wrap = self.bytes.get_mut(end..).unwrap_or_default();
            let count = before_wrap.len().min(bytes.len());
            copy(before_wrap, bytes);
            bytes = bytes.get(count..).unwrap_or_default();

            let length = self.length.wrapping_add(count);
            let overwritten = length.saturating_sub(N);
            self.oldest = self.index(overwritten);
            self.length = length.wrapping_sub(overwritten);
            self.lost = self.lost.saturating_add(overwritten);
        }
    }

    fn pop(&mut self) -> Option<u8> {
        self.length = self.length.checked_sub(1)?;
        let byte = self.bytes.get(self.oldest).copied();
        self.oldest = self.index(1);
        byte
    }

    /// The oldest character. With `waits`, not one that lacks bytes which may yet come.
    pub fn pop_character(&mut self, waits: bool) -> Option<EncodedChar> {
        let mut character = EncodedChar::EMPTY;
        let is_last = (0..self.length).all(|offset| {
            let byte = self.bytes.get(self.index(offset));
            byte.is_some_and(|&byte| character.push(byte))
        });
        if self.length == 0 || (waits && is_last && character.is_unfinished()) {
            return None;
        }
        for _ in character.bytes() {
            self.pop();
        }
        Some(character)
    }

    /// Undoes `pop`. In a ring that has filled since, the byte is the oldest, and so gives way.
    pub fn put_back(&mut self, byte: u8) {
        if self.length == N {
            self.lost = self.lost.saturating_add(1);
        } else {
            self.oldest = self.index(N - 1);
            self.length = self.length.wrapping_add(1);
            if let Some(slot) = self.bytes.get_mut(self.oldest) {
                *slot = byte;
            }
        }
    }

    pub fn take_lost(&mut self, refused: usize) -> usize {
        let reported = mem::replace(&mut self.refused_reported, refused);
        mem::take(&mut self.lost).saturating_add(refused.wrapping_sub(reported))
    }

    /// The index `offset` places after the oldest byte, without the division of a `%`.
    fn index(&self, offset: usize) -> usize {
        let index = self.oldest.wrapping_add(offset);
        index.checked_sub(N).unwrap_or(index)
    }
}

/// Copies as much as both slices have, a word at a time. `memcpy` would link some 300 bytes.
#[inline]
fn copy(to: &mut [u8], from: &[u8]) {
    let count = to.len().min(from.len());
    let (Some(to), Some(from)) = (to.get_mut(..count), from.get(..count)) else {
        return;
    };
    let (mut slots, mut words) = (to.chunks_exact_mut(4), from.chunks_exact(4));
    let tail = words.remainder();
    for (slot, word) in (&mut slots).zip(&mut words) {
        if let (Some(slot), Some(word)) = (slot.first_chunk_mut::<4>(), word.first_chunk()) {
            *slot = *word;
        }
    }
    for (slot, &byte) in slots.into_remainder().iter_mut().zip(tail) {
        *slot = byte;
    }
}
