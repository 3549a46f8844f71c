//! Numbers with at most padding before them, which are nearly all that firmware prints.
//!
//! These print what `layout` would, without linking its prefixes and alignment. Each prints at
//! least `width` bytes, where `width` is not 0, and returns how many.

#![allow(
    clippy::inline_always,
    reason = "each saves its emitter a second stack frame"
)]

use crate::console::Port;
use crate::layout::digits::{Alphabet, Magnitude, digit};

/// The hex digits in 32 bits.
const WORD_DIGITS: usize = 8;

/// `pad` is a zero or a space.
#[inline(always)]
pub fn decimal<M: Magnitude>(
    port: Port,
    magnitude: M,
    is_negative: bool,
    pad: u8,
    width: usize,
) -> usize {
    let mut buffer = M::BUFFER;
    let digits = magnitude.decimal(&mut buffer);
    let mut count = digits.len().wrapping_add(is_negative.into());
    if is_negative && pad == b'0' {
        port.put_raw(b'-');
    }
    while count < width {
        port.put_raw(pad);
        count += 1;
    }
    if is_negative && pad != b'0' {
        port.put_raw(b'-');
    }
    for &digit in digits {
        port.put_raw(digit);
    }
    count
}

/// `words` has the most significant first.
#[inline(never)]
pub fn hex(mut words: &[u32], mut width: usize, alphabet: &Alphabet) -> usize {
    let port = Port::open();
    let mut count = 0_usize;
    while let [word, lower @ ..] = words {
        let lower_digits = lower.len().wrapping_mul(WORD_DIGITS);
        let own_width = width.saturating_sub(lower_digits);
        if *word != 0 || own_width != 0 {
            count = count.wrapping_add(hex_word(port, *word, own_width, alphabet));
            width = lower_digits;
        }
        words = lower;
    }
    count
}

/// From the top digit down, so it needs no buffer. Here `width` may be 0 if `word` is not.
#[inline(always)]
pub fn hex_word(port: Port, word: u32, width: usize, alphabet: &Alphabet) -> usize {
    let count = width.max(WORD_DIGITS - word.leading_zeros() as usize / 4);
    let mut left = count;
    while left > WORD_DIGITS {
        port.put_raw(b'0');
        left -= 1;
    }
    #[allow(clippy::cast_possible_truncation, reason = "it is at most 8")]
    let mut rest = word.rotate_right(left as u32 * 4);
    loop {
        port.put_raw(digit(alphabet, rest >> 28));
        rest <<= 4;
        left = left.wrapping_sub(1);
        if left == 0 {
            return count;
        }
    }
}
