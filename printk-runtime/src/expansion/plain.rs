//! Numbers with no flag but zero padding, which are nearly all that firmware prints.
//!
//! These print what `layout` would, without linking its signs, prefixes and alignment.

use crate::console::Port;
use crate::layout::digits::{Alphabet, Digits, Magnitude, digit};

/// Prints at least `width` decimal digits, and returns how many.
#[inline(never)]
pub fn decimal<M: Magnitude>(magnitude: M, width: usize) -> usize {
    let mut buffer = M::BUFFER;
    let mut digits = Digits::new(&mut buffer);
    magnitude.push_decimal(&mut digits);
    let digits = digits.as_bytes();
    let port = Port::open();
    for _ in digits.len()..width {
        port.put_visible(b'0');
    }
    for &digit in digits {
        port.put_visible(digit);
    }
    width.max(digits.len())
}

/// Prints at least `width` hex digits, and returns how many.
#[inline]
pub fn hex(magnitude: impl Magnitude, mut width: usize, alphabet: &Alphabet) -> usize {
    const WORD_DIGITS: usize = 8;
    let words = magnitude.words();
    let words = words.as_ref();
    let mut count = 0_usize;
    for (words_after, &word) in (0..words.len()).rev().zip(words) {
        let own_width = width.saturating_sub(words_after.wrapping_mul(WORD_DIGITS));
        if word != 0 || own_width != 0 || words_after == 0 {
            count = count.wrapping_add(hex_word(word, own_width.max(1), alphabet));
            width = words_after.wrapping_mul(WORD_DIGITS);
        }
    }
    count
}

/// From the top digit down, so it needs no buffer.
#[inline(never)]
fn hex_word(word: u32, width: usize, alphabet: &Alphabet) -> usize {
    let port = Port::open();
    let mut digits = width;
    while digits > 8 {
        port.put_visible(b'0');
        digits -= 1;
    }
    let mut shift = (digits as u32).wrapping_sub(1).wrapping_mul(4);
    while word.wrapping_shr(shift) > 0xF {
        shift = shift.wrapping_add(4);
    }
    let count = width.max((shift / 4 + 1) as usize);
    loop {
        port.put_visible(digit(alphabet, word.wrapping_shr(shift)));
        match shift.checked_sub(4) {
            Some(next) => shift = next,
            None => return count,
        }
    }
}
