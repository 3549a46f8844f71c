//! Numbers: sign, prefix, zeros, digits and padding, by RTEMS's rules.

use printk_format::{Radix, Sign, Spec};

use super::digits::{Alphabet, LOWER, Magnitude, UPPER};
use super::{Output, Value};
use crate::types::word::Word;

/// An integer in base 10.
#[derive(Clone, Copy)]
pub struct Decimal<W>(pub W);

/// An integer in base 2, 8 or 16. A type of its own, so that a program links only what it uses.
#[derive(Clone, Copy)]
pub struct PowerOfTwo<W>(pub W);

/// A magnitude in whichever base its spec has.
#[derive(Clone, Copy)]
pub struct AnyRadix(pub u64);

impl<W: Word> Value for Decimal<W> {
    #[inline]
    fn print<O: Output + ?Sized>(self, spec: Spec, out: &mut O) -> usize {
        decimal(self.0.magnitude(), signed(spec, self.0), out)
    }
}

impl<W: Word> Value for PowerOfTwo<W> {
    #[inline]
    fn print<O: Output + ?Sized>(self, spec: Spec, out: &mut O) -> usize {
        power_of_two(self.0.magnitude(), signed(spec, self.0), out)
    }
}

impl Value for AnyRadix {
    #[inline(never)]
    fn print<O: Output + ?Sized>(self, spec: Spec, out: &mut O) -> usize {
        let mut buffer = u64::BUFFER;
        let digits = match spec.radix() {
            Radix::Decimal => self.0.decimal(&mut buffer),
            radix => self.0.grouped(radix.bits(), alphabet(spec), &mut buffer),
        };
        // Most numbers are bare, and only here does no compile step pick them out.
        if spec.is_bare() {
            out.write(digits);
            return digits.len();
        }
        lay_out(digits, spec, out)
    }
}

#[inline]
fn signed(spec: Spec, value: impl Word) -> Spec {
    if value.is_negative() {
        spec.with_sign(Sign::Minus)
    } else {
        spec
    }
}

#[inline]
fn alphabet(spec: Spec) -> &'static Alphabet {
    if spec.is_upper() { &UPPER } else { &LOWER }
}

#[inline(never)]
fn decimal<M: Magnitude, O: Output + ?Sized>(magnitude: M, spec: Spec, out: &mut O) -> usize {
    let mut buffer = M::BUFFER;
    lay_out(magnitude.decimal(&mut buffer), spec, out)
}

#[inline(never)]
fn power_of_two<M: Magnitude, O: Output + ?Sized>(magnitude: M, spec: Spec, out: &mut O) -> usize {
    let mut buffer = M::BUFFER;
    lay_out(
        magnitude.grouped(spec.radix().bits(), alphabet(spec), &mut buffer),
        spec,
        out,
    )
}

fn lay_out<O: Output + ?Sized>(digits: &[u8], spec: Spec, out: &mut O) -> usize {
    let sign = match spec.sign() {
        Sign::None | Sign::Space => b' ',
        Sign::Plus => b'+',
        Sign::Minus => b'-',
    };
    // RTEMS keeps the `x` small even for `%#X`.
    let marks = [
        sign,
        b'0',
        if spec.radix() == Radix::Binary {
            b'b'
        } else {
            b'x'
        },
    ];
    let end = match spec.radix() {
        _ if !spec.is_alternate() || digits == b"0" => 1,
        Radix::Decimal => 1,
        Radix::Octal => 2,
        Radix::Binary | Radix::Hex => 3,
    };
    let prefix = marks
        .get(usize::from(spec.sign() == Sign::None)..end)
        .unwrap_or_default();

    // No sum here can wrap: each term is at most 4095.
    let bare = prefix.len().wrapping_add(digits.len());
    // Unlike ISO C, RTEMS lets the `0` flag override the precision.
    let least = if spec.is_zero_padded() && !spec.is_left() {
        spec.width()
    } else {
        spec.precision().wrapping_add(prefix.len())
    };
    let unpadded = bare.max(least);
    let length = unpadded.max(spec.width());
    let spaces = length.wrapping_sub(unpadded);

    if !spec.is_left() {
        out.repeat(b' ', spaces);
    }
    out.write(prefix);
    out.repeat(b'0', unpadded.wrapping_sub(bare));
    out.write(digits);
    if spec.is_left() {
        out.repeat(b' ', spaces);
    }
    length
}
