//! Turns a magnitude into digits.

#![allow(
    clippy::inline_always,
    reason = "the benchmark chose what an emitter holds"
)]

use core::mem::MaybeUninit;
use core::slice;

use printk_format::{Radix, Spec};

use super::divide::{u32_by_ten, u64_by_ten, u128_by_ten};

/// The digits of every radix.
#[inline]
pub fn alphabet(is_upper: bool) -> &'static [u8; 16] {
    static ALPHABETS: [[u8; 16]; 2] = [*b"0123456789abcdef", *b"0123456789ABCDEF"];
    &ALPHABETS[usize::from(is_upper)]
}

/// An unsigned integer of 32, 64 or 128 bits.
pub trait Magnitude: Copy {
    /// A byte for each of its bits. Not zeroed, which would link `memset`.
    type Buffer;
    /// Its 32-bit words.
    type Words: AsRef<[u32]>;

    /// An empty buffer.
    const BUFFER: Self::Buffer;

    /// Its words, most significant first.
    fn words(self) -> Self::Words;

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
    ($($Type:ty: $by_ten:ident, $($word_shift:literal)*;)*) => {$(
        #[allow(clippy::cast_possible_truncation, reason = "the casts pick out one word")]
        impl Magnitude for $Type {
            type Buffer = [MaybeUninit<u8>; Self::BITS as usize];
            type Words = [u32; Self::BITS as usize / 32];

            const BUFFER: Self::Buffer = [MaybeUninit::uninit(); Self::BITS as usize];

            #[inline]
            fn words(self) -> Self::Words {
                [$((self >> $word_shift) as u32),*]
            }

            #[inline]
            fn is_zero(self) -> bool {
                self == 0
            }

            #[inline(always)]
            fn decimal(self, buffer: &mut Self::Buffer) -> &[u8] {
                let split_last = |value: Self| {
                    // A wide value moves to 32-bit code as soon as it fits.
                    let (quotient, remainder) = if value >> 31 >> 1 == 0 {
                        let (quotient, remainder) = u32_by_ten(value as u32);
                        (quotient.into(), remainder)
                    } else {
                        $by_ten(value)
                    };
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
                // Known to be short, a wide shift needs no library routine.
                let (bits, alphabet) = (spec.radix().bits() % 8, alphabet(spec.is_upper()));
                let mask = !(u32::MAX << bits) & 0xF;
                let split_last = |value: Self| (value >> bits, alphabet[(value as u32 & mask) as usize]);
                // SAFETY: every radix but decimal has at least one bit.
                unsafe { fill(buffer, self, split_last) }
            }
        }
    )*};
}

magnitudes! {
    u32: u32_by_ten, 0;
    u64: u64_by_ten, 32 0;
    u128: u128_by_ten, 96 64 32 0;
}
