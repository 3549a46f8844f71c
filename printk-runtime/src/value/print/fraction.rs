//! The text of a decimal fraction, which [`Fixed`](super::Fixed) and [`Rounded`](super::Rounded)
//! share.
//!
//! Each of those types supplies the digits of an integer and a number of decimals. This module adds
//! the point, the sign and the padding. It prints byte by byte, because a fraction can be hundreds
//! of bytes long and a buffer for the longest would waste stack.

use core::convert::Infallible;
use core::fmt::{self, Alignment, Formatter, Write};

use printk_format::{Sign, Spec};

use crate::engine::layout::repeat;
use crate::engine::output::Output;
use crate::io::sink::Sink;

/// The decimal digits of an unsigned integer.
pub trait Digits: Copy {
    /// Returns the number of digits.
    fn count(self) -> usize;

    /// Returns the ASCII digit that has `place` digits to its right, or `0` beyond the first digit.
    fn at(self, place: usize) -> u8;
}

impl Digits for &[u8] {
    #[inline]
    fn count(self) -> usize {
        self.len()
    }

    #[inline]
    fn at(self, place: usize) -> u8 {
        self.iter().nth_back(place).copied().unwrap_or(b'0')
    }
}

/// A decimal fraction without its sign.
#[derive(Clone, Copy)]
pub struct Fraction<D> {
    pub digits: D,
    /// The number of digits after the point. With 0, no point is printed.
    pub decimals: usize,
}

impl<D: Digits> Fraction<D> {
    /// Prints the fraction under `%d`, with the sign and the padding of `spec`. Returns the number
    /// of bytes.
    ///
    /// Integers have similar code in `engine::layout::number`, which also handles a precision and
    /// a `0x`. Sharing that code makes a fraction up to 32 bytes larger on Cortex-M.
    #[inline(never)]
    pub fn print<O: Output>(self, spec: Spec, out: &mut O) -> usize {
        let has_sign = spec.sign() != Sign::None;
        let length = self.length().wrapping_add(has_sign.into());
        let padding = spec.width().saturating_sub(length);
        let (before, zeros, after) = match (spec.is_left(), spec.is_zero_padded()) {
            (true, _) => (0, 0, padding),
            (false, true) => (0, padding, 0),
            (false, false) => (padding, 0, 0),
        };
        repeat(out, b' ', before);
        if has_sign {
            out.put(spec.sign().character());
        }
        repeat(out, b'0', zeros);
        let Ok(()) = self.for_each_byte::<Infallible>(|byte| {
            out.put(byte);
            Ok(())
        });
        repeat(out, b' ', after);
        length.wrapping_add(padding)
    }

    /// Writes the fraction to `sink` without padding, and returns the number of bytes.
    #[inline(never)]
    pub fn write<S: Sink>(self, is_negative: bool, sink: &mut S) -> Result<usize, S::Error> {
        let mut put = |byte| sink.write_bytes(&[byte]);
        if is_negative {
            put(b'-')?;
        }
        self.for_each_byte(put)?;
        Ok(self.length().wrapping_add(is_negative.into()))
    }

    /// Formats the fraction as `core::fmt` formats a number. `is_negative` is `None` for a NaN,
    /// which never has a sign.
    ///
    /// `Formatter::pad_integral` would do the padding, but needs the whole text in one buffer.
    pub fn display(self, is_negative: Option<bool>, formatter: &mut Formatter<'_>) -> fmt::Result {
        let sign = match is_negative {
            Some(true) => "-",
            Some(false) if formatter.sign_plus() => "+",
            _ => "",
        };
        let width = formatter.width().unwrap_or(0);
        let padding = width.saturating_sub(self.length().wrapping_add(sign.len()));
        let (before, zeros, after) = match formatter.align() {
            _ if formatter.sign_aware_zero_pad() => (0, padding, 0),
            Some(Alignment::Left) => (0, 0, padding),
            Some(Alignment::Center) => (padding / 2, 0, padding.div_ceil(2)),
            Some(Alignment::Right) | None => (padding, 0, 0),
        };
        let fill = formatter.fill();
        (0..before).try_for_each(|_| formatter.write_char(fill))?;
        formatter.write_str(sign)?;
        (0..zeros).try_for_each(|_| formatter.write_char('0'))?;
        self.for_each_byte(|byte| formatter.write_char(byte.into()))?;
        (0..after).try_for_each(|_| formatter.write_char(fill))
    }

    /// Returns the number of digits to print. At least one digit comes before the point.
    #[inline]
    pub fn places(self) -> usize {
        self.digits.count().max(self.decimals.wrapping_add(1))
    }

    /// Returns the number of bytes in the digits and the point.
    #[inline]
    fn length(self) -> usize {
        self.places().wrapping_add((self.decimals != 0).into())
    }

    #[inline]
    fn for_each_byte<E>(self, mut put: impl FnMut(u8) -> Result<(), E>) -> Result<(), E> {
        for place in (0..self.places()).rev() {
            put(self.digits.at(place))?;
            if place == self.decimals && place != 0 {
                put(b'.')?;
            }
        }
        Ok(())
    }
}
