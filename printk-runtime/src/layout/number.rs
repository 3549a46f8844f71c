//! Numbers: sign, prefix, zeros, digits and padding, by RTEMS's rules.

use printk_format::{Radix, Sign, Spec};

use super::digits::{Digits, LOWER, Magnitude, UPPER};
use super::{Output, Value};
use crate::types::word::Word;

/// An integer in base 10.
pub struct Decimal<W>(pub W);

/// An integer in base 2, 8 or 16. A type of its own, so that a program links only what it uses.
pub struct PowerOfTwo<W>(pub W);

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

#[inline]
fn signed(spec: Spec, value: impl Word) -> Spec {
    if value.is_negative() {
        spec.with_sign(Sign::Minus)
    } else {
        spec
    }
}

fn decimal<M: Magnitude, O: Output + ?Sized>(magnitude: M, spec: Spec, out: &mut O) -> usize {
    let mut buffer = M::BUFFER;
    let mut digits = Digits::new(&mut buffer);
    magnitude.push_decimal(&mut digits);
    lay_out(b"", digits.as_bytes(), spec, out)
}

fn power_of_two<M: Magnitude, O: Output + ?Sized>(magnitude: M, spec: Spec, out: &mut O) -> usize {
    // RTEMS keeps the `x` small even for `%#X`.
    let (bits, prefix): (u32, &[u8]) = match spec.radix() {
        Radix::Binary => (1, b"0b"),
        Radix::Octal => (3, b"0"),
        Radix::Hex | Radix::Decimal => (4, b"0x"),
    };
    let alphabet = if spec.is_upper() { &UPPER } else { &LOWER };
    let mut buffer = M::BUFFER;
    let mut digits = Digits::new(&mut buffer);
    magnitude.push_grouped(bits, alphabet, &mut digits);
    let digits = digits.as_bytes();
    let has_prefix = spec.is_alternate() && digits.first() != Some(&b'0');
    lay_out(if has_prefix { prefix } else { b"" }, digits, spec, out)
}

fn lay_out<O: Output + ?Sized>(prefix: &[u8], digits: &[u8], spec: Spec, out: &mut O) -> usize {
    let sign = match spec.sign() {
        Sign::None => None,
        Sign::Space => Some(b' '),
        Sign::Plus => Some(b'+'),
        Sign::Minus => Some(b'-'),
    };
    // No sum here can wrap: each term is at most 4095.
    let bare = usize::from(sign.is_some())
        .wrapping_add(prefix.len())
        .wrapping_add(digits.len());
    // Unlike ISO C, RTEMS lets the `0` flag override the precision.
    let zeros = if spec.is_zero_padded() && !spec.is_left() {
        spec.width().saturating_sub(bare)
    } else {
        spec.precision().saturating_sub(digits.len())
    };
    let length = bare.wrapping_add(zeros);
    let spaces = spec.width().saturating_sub(length);

    if !spec.is_left() {
        out.repeat(b' ', spaces);
    }
    if let Some(sign) = sign {
        out.write(&[sign]);
    }
    if !prefix.is_empty() {
        out.write(prefix);
    }
    out.repeat(b'0', zeros);
    out.write(digits);
    if spec.is_left() {
        out.repeat(b' ', spaces);
    }
    length.wrapping_add(spaces)
}
