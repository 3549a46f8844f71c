//! Small, fast code for the common integer directives, such as `%d`, `%5u` and `%08x`.
//!
//! Nearly all numbers that firmware prints have no flag but `0` or `#`, and at most a small width.
//! The width then fits in the script's mark, so the call needs no `Spec`. These functions print the
//! same text as the `number` module, and return the number of bytes. They do their own sign and
//! padding, so that a program with only such directives does not link the general code.

#![allow(
    clippy::inline_always,
    reason = "inlining saves instructions for each number in the Cortex-M3 benchmark"
)]

use printk_script::Mark;

use super::digits::{ALPHABETS, Magnitude};
use crate::engine::output::Output;

/// Prints a decimal number, padded as `mark` says.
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

/// Prints the sign and the padding that go before a number of `digits` digits. Returns the length
/// of the whole number, including the digits.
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
        // The sign goes before padding zeros (style 0), but after padding spaces.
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

/// A value that `%x` prints: an unsigned integer, or a list of integers.
pub trait Hexadecimal: Copy {
    /// Prints the value in hex. Zeros pad it to the width in `mark`, but never beyond the number of
    /// digits in the type.
    fn print_hex<O: Output>(self, mark: Mark, out: &mut O) -> usize;

    /// Prints the value in hex after `0x`, for `%#x`. `mark` must come from [`Mark::prefixed`].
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
        // As in C, the value 0 gets no `0x`, so padding zeros take the place of the prefix.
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

/// Prints at least `least` hex digits. It starts at the most significant digit, so it needs no
/// buffer.
#[inline(always)]
fn hex<M: Magnitude, O: Output>(magnitude: M, least: usize, mark: Mark, out: &mut O) -> usize {
    let (mut rest, count) = magnitude.skip_zeros(least);
    let digit = || ALPHABETS[mark.style()][rest.take_nibble()];
    // Integers wider than a register are rare, so they get the smaller loop instead of the faster.
    if size_of::<M>() > size_of::<u32>().max(size_of::<usize>()) {
        out.put_singly(count, digit);
    } else {
        out.put_each(count, digit);
    }
    count
}
