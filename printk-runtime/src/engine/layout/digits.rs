//! Turns an unsigned integer into its digits, in any radix.

#![allow(
    clippy::inline_always,
    reason = "inlining saves instructions for each number in the Cortex-M3 benchmark"
)]

use core::mem::MaybeUninit;
use core::slice;

use printk_format::{Radix, Spec};

use super::divide::{u32_by_ten, u64_by_ten, u128_by_ten};

/// The digits of every radix, first in lower case and then in upper case.
pub static ALPHABETS: [[u8; 16]; 2] = [*b"0123456789abcdef", *b"0123456789ABCDEF"];

/// Whether the core counts leading zeros in one instruction, which is faster than a loop.
const COUNTS_ZEROS: bool = cfg!(any(thumb2, target_arch = "aarch64", target_arch = "x86_64"));

/// The absolute value of a number: an unsigned integer of 32, 64 or 128 bits.
pub trait Magnitude: Copy {
    /// Room for the digits in any radix, which is one byte for each bit.
    ///
    /// The buffer is left uninitialised, because zeroing it would link `memset`.
    type Buffer;
    /// The narrowest type of at least 64 bits that holds every value of this type.
    type Wide: Magnitude;

    /// Returns an uninitialised buffer for the digits.
    fn buffer(self) -> Self::Buffer;

    /// Returns the same number in a type that has at least 16 hex digits.
    fn widen(self) -> Self::Wide;

    /// Shifts out leading hex zeros, but keeps at least `least` digits. Returns the shifted number,
    /// which is ready for [`take_nibble`](Self::take_nibble), and the number of digits that remain.
    fn skip_zeros(self, least: usize) -> (Self, usize);

    /// Shifts out the most significant hex digit, and returns that digit.
    fn take_nibble(&mut self) -> usize;

    /// Returns whether the number is 0.
    fn is_zero(self) -> bool;

    /// Writes the decimal digits into `buffer`, and returns them.
    fn decimal(self, buffer: &mut Self::Buffer) -> &[u8];

    /// Writes the digits into `buffer` in the radix and case of `spec`, and returns them.
    fn digits(self, spec: Spec, buffer: &mut Self::Buffer) -> &[u8];
}

/// Writes the digits of `value` backwards from the end of `buffer`, and returns them.
///
/// `split_last` divides a number by the radix, and returns the quotient and the last ASCII digit.
///
/// # Safety
///
/// `buffer` must have a byte for each bit of an `M`, and each quotient from `split_last` must be at
/// most half of its argument.
#[inline(always)]
unsafe fn fill<M: Magnitude>(
    buffer: &mut [MaybeUninit<u8>],
    mut value: M,
    split_last: impl Fn(M) -> (M, u8),
) -> &[u8] {
    let end = buffer.as_mut_ptr_range().end.cast::<u8>();
    let mut first = end;
    // SAFETY: each turn of the loop at least halves `value`, so the loop ends after at most one
    // turn for each bit, and `first` stays inside `buffer`. Every byte from `first` to `end` is
    // written.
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
        #[allow(clippy::cast_possible_truncation, reason = "each cast is meant to keep only the low bits")]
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
                if COUNTS_ZEROS && Self::BITS <= usize::BITS {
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
                // SAFETY: `buffer` has a byte for each bit, and `split_last` divides by ten.
                unsafe { fill(buffer, self, split_last) }
            }

            #[inline(always)]
            fn digits(self, spec: Spec, buffer: &mut Self::Buffer) -> &[u8] {
                if spec.radix() == Radix::Decimal {
                    return self.decimal(buffer);
                }
                let (bits, alphabet) = (spec.radix().bits(), &ALPHABETS[usize::from(spec.is_upper())]);
                let split_last = |value: Self| {
                    // `bits` is at most 4. The `% 8` proves to the compiler that the shift is
                    // short, so shifting a wide integer calls no library routine.
                    let bits = bits % 8;
                    (value >> bits, alphabet[(value as u32 & !(u32::MAX << bits) & 0xF) as usize])
                };
                // SAFETY: `buffer` has a byte for each bit. The radix is not decimal, so `bits` is
                // at least 1, and `split_last` at least halves the value.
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
