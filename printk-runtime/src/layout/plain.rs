//! Numbers with at most padding before them, which are nearly all that firmware prints.
//!
//! These are shortcuts to what `number` would print. Each prints at least `width` bytes, where
//! `width` is not 0, and returns how many.

#![allow(
    clippy::inline_always,
    reason = "each saves its emitter a second stack frame"
)]

use super::digits::{Magnitude, alphabet};
use super::output::Output;

/// The hex digits in 32 bits.
const WORD_DIGITS: usize = 8;

/// `pad` is a zero or a space.
#[inline(always)]
pub fn decimal<M: Magnitude, O: Output>(
    magnitude: M,
    is_negative: bool,
    pad: u8,
    width: usize,
    out: &mut O,
) -> usize {
    let mut buffer = M::BUFFER;
    let digits = magnitude.decimal(&mut buffer);
    let mut count = digits.len().wrapping_add(is_negative.into());
    if is_negative || count < width {
        if is_negative && pad == b'0' {
            out.put(b'-');
        }
        while count < width {
            out.put(pad);
            count += 1;
        }
        if is_negative && pad != b'0' {
            out.put(b'-');
        }
    }
    out.put_all(digits);
    count
}

/// Padded with zeros.
#[inline(always)]
pub fn hex<O: Output>(
    magnitude: impl Magnitude,
    is_upper: bool,
    mut width: usize,
    out: &mut O,
) -> usize {
    let words = magnitude.words();
    let (mut words, mut count) = (words.as_ref(), 0_usize);
    while let [word, lower @ ..] = words {
        let lower_digits = lower.len().wrapping_mul(WORD_DIGITS);
        let own_width = width.saturating_sub(lower_digits);
        if lower.is_empty() || *word != 0 || own_width != 0 {
            count = count.wrapping_add(hex_word(*word, is_upper, own_width, out));
            width = lower_digits;
        }
        words = lower;
    }
    count
}

/// From the top digit down, so it needs no buffer. Here `width` may be 0 if `word` is not.
#[inline(always)]
fn hex_word<O: Output>(word: u32, is_upper: bool, width: usize, out: &mut O) -> usize {
    let count = width.max(WORD_DIGITS - word.leading_zeros() as usize / 4);
    let mut left = count;
    while left > WORD_DIGITS {
        out.put(b'0');
        left -= 1;
    }
    #[allow(clippy::cast_possible_truncation, reason = "it is at most 8")]
    let mut rest = word.rotate_right(left as u32 * 4);
    out.put_each(left, || {
        let digit = alphabet(is_upper)[(rest >> 28) as usize];
        rest <<= 4;
        digit
    });
    count
}
