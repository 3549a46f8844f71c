//! Turns a magnitude into digits.

use core::mem::MaybeUninit;
use core::ptr;

use super::divide::{u32_by_ten, u64_by_ten, u128_by_ten};

/// The digits of every radix.
pub type Alphabet = [u8; 16];

pub static LOWER: Alphabet = *b"0123456789abcdef";
pub static UPPER: Alphabet = *b"0123456789ABCDEF";

/// The digit for the low four bits of `value`.
#[inline]
pub fn digit(alphabet: &Alphabet, value: u32) -> u8 {
    alphabet[(value & 0xF) as usize]
}

/// An unsigned integer of 32, 64 or 128 bits.
pub trait Magnitude: Copy {
    /// Room for its digits in any radix. Not zeroed, which would link `memset`.
    type Buffer: AsMut<[MaybeUninit<u8>]>;
    /// Its 32-bit words.
    type Words: AsRef<[u32]>;

    /// An empty buffer.
    const BUFFER: Self::Buffer;

    /// Its words, most significant first.
    fn words(self) -> Self::Words;

    /// Whether it is 0.
    fn is_zero(self) -> bool;

    /// The quotient and remainder by ten.
    fn by_ten(self) -> (Self, u8);

    /// The quotient and remainder by 2 to the power of `bits`, which is at most 4.
    fn by_power_of_two(self, bits: u32) -> (Self, u32);

    /// Its decimal digits.
    #[inline]
    fn decimal(self, buffer: &mut Self::Buffer) -> &[u8] {
        fill(buffer.as_mut(), self, |value| {
            let (quotient, remainder) = value.by_ten();
            (quotient, b'0' | remainder)
        })
    }

    /// Its digits of `bits` bits each.
    #[inline]
    fn grouped<'b>(self, bits: u32, alphabet: &Alphabet, buffer: &'b mut Self::Buffer) -> &'b [u8] {
        fill(buffer.as_mut(), self, |value| {
            let (quotient, remainder) = value.by_power_of_two(bits);
            (quotient, digit(alphabet, remainder))
        })
    }
}

/// Fills the end of `buffer` with the digits that `split_last` takes off `value`, and returns them.
#[inline]
fn fill<M: Magnitude>(
    buffer: &mut [MaybeUninit<u8>],
    mut value: M,
    split_last: impl Fn(M) -> (M, u8),
) -> &[u8] {
    // Every digit fits. The length is a power of two, so a mask is the cheapest bounds check.
    let mask = buffer.len() - 1;
    let mut start = buffer.len();
    loop {
        let digit;
        (value, digit) = split_last(value);
        start = start.wrapping_sub(1) & mask;
        buffer[start].write(digit);
        if value.is_zero() {
            break;
        }
    }
    let digits = buffer.get(start..).unwrap_or_default();
    // SAFETY: the loop wrote each byte from `start` on, and `MaybeUninit<u8>` is laid out as `u8`.
    unsafe { &*(ptr::from_ref(digits) as *const [u8]) }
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

            /// A wide value moves to 32-bit code as soon as it fits.
            #[inline]
            fn by_ten(self) -> (Self, u8) {
                if self >> 31 >> 1 != 0 {
                    return $by_ten(self);
                }
                let (quotient, remainder) = u32_by_ten(self as u32);
                (quotient.into(), remainder)
            }

            #[inline]
            fn by_power_of_two(self, bits: u32) -> (Self, u32) {
                // Known to be short, a wide shift needs no library routine.
                let bits = bits % 8;
                (self >> bits, self as u32 & !(u32::MAX << bits))
            }
        }
    )*};
}

magnitudes! {
    u32: u32_by_ten, 0;
    u64: u64_by_ten, 32 0;
    u128: u128_by_ten, 96 64 32 0;
}
