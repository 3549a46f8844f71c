//! Numbers with at most padding before them, which are nearly all that firmware prints.
//!
//! These are shortcuts to what `number` would print. Each pads as its mark says, and returns the
//! number of bytes.

#![allow(
    clippy::inline_always,
    reason = "holds a number's instructions on Cortex-M3"
)]

use printk_script::Mark;

use super::digits::{ALPHABETS, Magnitude};
use crate::engine::output::Output;

#[inline(always)]
pub fn decimal<O: Output>(
    magnitude: impl Magnitude,
    is_negative: bool,
    mark: Mark,
    out: &mut O,
) -> usize {
    let mut buffer = magnitude.buffer();
    let digits = magnitude.decimal(&mut buffer);
    let mut count = digits.len();
    if is_negative || count < mark.width() {
        count = before_digits(count, is_negative, mark, out);
    }
    out.put_all(digits);
    count
}

/// Prints the sign and the padding for `digits` digits, and returns the length of all three.
#[cold]
#[inline(never)]
fn before_digits<O: Output>(
    digits: usize,
    mut is_negative: bool,
    mark: Mark,
    out: &mut O,
) -> usize {
    let mut count = digits.wrapping_add(is_negative.into());
    loop {
        // A sign goes before zeros, and after spaces.
        let byte = if is_negative && (mark.style() == 0 || count >= mark.width()) {
            is_negative = false;
            b'-'
        } else if count < mark.width() {
            count += 1;
            if mark.style() == 0 { b'0' } else { b' ' }
        } else {
            return count;
        };
        out.put(byte);
    }
}

/// A value of `%x`: a number, or a list of them.
pub trait Hexadecimal: Copy {
    /// Padded with zeros, to no more digits than its type has.
    fn print_hex<O: Output>(self, mark: Mark, out: &mut O) -> usize;

    /// The same under `#`, for a mark from [`Mark::prefixed`].
    fn print_prefixed<O: Output>(self, mark: Mark, out: &mut O) -> usize;
}

impl<M: Magnitude> Hexadecimal for M {
    #[inline(always)]
    fn print_hex<O: Output>(self, mark: Mark, out: &mut O) -> usize {
        hex(self, mark.width(), mark, out)
    }

    #[inline]
    fn print_prefixed<O: Output>(self, mark: Mark, out: &mut O) -> usize {
        let width = mark.prefixed_width();
        let least = width.saturating_sub(2).max(1);
        // Zero gets no `0x`, so zeros fill that much of the width.
        let (second, before) = if self.is_zero() {
            (b'0', width.saturating_sub(least))
        } else {
            (b'x', 2)
        };
        if before > 1 {
            out.put(b'0');
        }
        if before > 0 {
            out.put(second);
        }
        hex(self, least, mark, out).wrapping_add(before)
    }
}

/// At least `least` digits. From the top down, so it needs no buffer.
#[inline(always)]
fn hex<M: Magnitude, O: Output>(magnitude: M, least: usize, mark: Mark, out: &mut O) -> usize {
    let (mut rest, count) = magnitude.skip_zeros(least);
    let digit = || ALPHABETS[mark.style()][rest.take_nibble()];
    if size_of::<M>() > size_of::<u32>().max(size_of::<usize>()) {
        out.put_singly(count, digit);
    } else {
        out.put_each(count, digit);
    }
    count
}
