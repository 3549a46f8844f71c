//! Turns a magnitude into digits.

#![allow(
    clippy::inline_always,
    reason = "holds a number's instructions on Cortex-M3"
)]

use core::mem::MaybeUninit;
use core::slice;

use printk_format::{Radix, Spec};

use super::divide::{u32_by_ten, u64_by_ten, u128_by_ten};

/// The digits of every radix, small and in capitals.
pub static ALPHABETS: [[u8; 16]; 2] = [*b"0123456789abcdef", *b"0123456789ABCDEF"];

/// An unsigned integer of 32, 64 or 128 bits.
pub trait Magnitude: Copy {
    /// A byte for each of its bits. Not zeroed, which would link `memset`.
    type Buffer;
    /// The type of at least 64 bits that holds it.
    type Wide: Magnitude;

    /// An empty buffer for its digits.
    fn buffer(self) -> Self::Buffer;

    /// The same number, with room for 16 hex digits.
    fn widen(self) -> Self::Wide;

    /// Shifts out its leading hex zeros, down to `least` digits. Returns it, and how many are left.
    fn skip_zeros(self, least: usize) -> (Self, usize);

    /// Shifts out its top hex digit.
    fn take_nibble(&mut self) -> usize;

    /// Whether it is 0.
    fn is_zero(self) -> bool;

    /// Its decimal digits.
    fn decimal(self, buffer: &mut Self::Buffer) -> &[u8];

    /// Its digits, in the radix and case of `spec`.
    fn digits(self, spec: Spec, buffer: &mut Self::Buffer) -> &[u8];
}

/// Fills the end of `buffer` with the digits that `split_last` takes off `value`, and returns them.
///
/// # Safety
///
/// `buffer` has a byte for each bit of an `M`, and `split_last` at least halves its value.
#[inline(always)]
unsafe fn fill<M: Magnitude>(
    buffer: &mut [MaybeUninit<u8>],
    mut value: M,
    split_last: impl Fn(M) -> (M, u8),
) -> &[u8] {
    let end = buffer.as_mut_ptr_range().end.cast::<u8>();
    let mut first = end;
    // SAFETY: by the caller's promise the value is 0 before the buffer is full. The bytes from
    // `first` on are written.
    unsafe {
        loop {
            first = first.sub(1);
            let digit;
            (value, digit) = split_last(value);
            first.write(digit);
            if value.is_zero() {
                return slice::from_raw_parts(first, end.addr().wrapping_sub(first.addr()));
            }
        }
    }
}

macro_rules! magnitudes {
    ($($Type:ty: $by_ten:ident, $Wide:ty;)*) => {$(
        #[allow(clippy::cast_possible_truncation, reason = "the casts pick out low bits")]
        impl Magnitude for $Type {
            type Buffer = [MaybeUninit<u8>; Self::BITS as usize];
            type Wide = $Wide;

            #[inline(always)]
            fn buffer(self) -> Self::Buffer {
                [const { MaybeUninit::uninit() }; Self::BITS as usize]
            }

            #[inline]
            fn widen(self) -> $Wide {
                self.into()
            }

            #[inline(always)]
            fn skip_zeros(mut self, least: usize) -> (Self, usize) {
                let mut left = Self::BITS as usize / 4;
                if cfg!(thumb2) && Self::BITS <= usize::BITS {
                    left = least.max(left - self.leading_zeros() as usize / 4);
                    return (self.rotate_right((left as u32).wrapping_mul(4)), left);
                }
                while left > least && self >> (Self::BITS - 4) == 0 {
                    (self, left) = (self << 4, left - 1);
                }
                (self, left)
            }

            #[inline(always)]
            fn take_nibble(&mut self) -> usize {
                let top = *self >> (Self::BITS - 4);
                *self <<= 4;
                top as usize
            }

            #[inline]
            fn is_zero(self) -> bool {
                self == 0
            }

            #[inline(always)]
            fn decimal(self, buffer: &mut Self::Buffer) -> &[u8] {
                let split_last = |value: Self| {
                    let (quotient, remainder) = $by_ten(value);
                    (quotient, b'0' | remainder)
                };
                // SAFETY: it divides by ten.
                unsafe { fill(buffer, self, split_last) }
            }

            #[inline(always)]
            fn digits(self, spec: Spec, buffer: &mut Self::Buffer) -> &[u8] {
                if spec.radix() == Radix::Decimal {
                    return self.decimal(buffer);
                }
                let (bits, alphabet) = (spec.radix().bits(), &ALPHABETS[usize::from(spec.is_upper())]);
                let split_last = |value: Self| {
                    // Known to be short, a wide shift needs no library routine.
                    let bits = bits % 8;
                    (value >> bits, alphabet[(value as u32 & !(u32::MAX << bits) & 0xF) as usize])
                };
                // SAFETY: every radix but decimal has at least one bit.
                unsafe { fill(buffer, self, split_last) }
            }
        }
    )*};
}

magnitudes! {
    u32: u32_by_ten, u64;
    u64: u64_by_ten, u64;
    u128: u128_by_ten, u128;
}
