//! Turns a magnitude into digits.

use core::mem::MaybeUninit;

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

/// A number's digits, pushed last first.
pub struct Digits<'a> {
    /// Not zeroed, which would link `memset`. Initialised from `start` on.
    buffer: &'a mut [MaybeUninit<u8>],
    start: usize,
}

impl<'a> Digits<'a> {
    #[inline]
    pub fn new(buffer: &'a mut impl AsMut<[MaybeUninit<u8>]>) -> Self {
        let buffer = buffer.as_mut();
        let start = buffer.len();
        Self { buffer, start }
    }

    #[inline]
    fn push(&mut self, digit: u8) {
        let start = self.start.wrapping_sub(1);
        if let Some(slot) = self.buffer.get_mut(start) {
            slot.write(digit);
            self.start = start;
        }
    }

    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        let pushed = self.buffer.get(self.start..).unwrap_or_default();
        // SAFETY: `push` wrote each byte from `start` on, and `MaybeUninit<u8>` is laid out as `u8`.
        unsafe { core::slice::from_raw_parts(pushed.as_ptr().cast(), pushed.len()) }
    }
}

/// An unsigned integer of 32, 64 or 128 bits. A wide one moves to 32-bit code as soon as it fits.
pub trait Magnitude: Copy {
    /// Room for its digits in any radix.
    type Buffer: AsMut<[MaybeUninit<u8>]>;
    /// Its 32-bit words.
    type Words: AsRef<[u32]>;

    /// An empty buffer.
    const BUFFER: Self::Buffer;

    /// Pushes its decimal digits.
    fn push_decimal(self, digits: &mut Digits<'_>);

    /// Pushes its digits of `bits` bits each.
    fn push_grouped(self, bits: u32, alphabet: &Alphabet, digits: &mut Digits<'_>);

    /// Its words, most significant first.
    fn words(self) -> Self::Words;
}

impl Magnitude for u32 {
    type Buffer = [MaybeUninit<u8>; 32];
    type Words = [u32; 1];

    const BUFFER: Self::Buffer = [MaybeUninit::uninit(); 32];

    #[inline]
    fn push_decimal(mut self, digits: &mut Digits<'_>) {
        loop {
            let (quotient, remainder) = u32_by_ten(self);
            digits.push(b'0' | remainder);
            self = quotient;
            if self == 0 {
                return;
            }
        }
    }

    #[inline]
    fn push_grouped(mut self, bits: u32, alphabet: &Alphabet, digits: &mut Digits<'_>) {
        loop {
            digits.push(digit(alphabet, self & low_mask(bits)));
            self = self.wrapping_shr(bits);
            if self == 0 {
                return;
            }
        }
    }

    #[inline]
    fn words(self) -> [u32; 1] {
        [self]
    }
}

macro_rules! wide_magnitude {
    ($Wide:ty, $by_ten:ident, $($word_shift:literal)*) => {
        #[allow(clippy::cast_possible_truncation, reason = "the casts pick out one word")]
        impl Magnitude for $Wide {
            type Buffer = [MaybeUninit<u8>; Self::BITS as usize];
            type Words = [u32; Self::BITS as usize / 32];

            const BUFFER: Self::Buffer = [MaybeUninit::uninit(); Self::BITS as usize];

            #[inline]
            fn push_decimal(mut self, digits: &mut Digits<'_>) {
                while self > u32::MAX.into() {
                    let (quotient, remainder) = $by_ten(self);
                    digits.push(b'0' | remainder);
                    self = quotient;
                }
                (self as u32).push_decimal(digits);
            }

            #[inline]
            fn push_grouped(mut self, bits: u32, alphabet: &Alphabet, digits: &mut Digits<'_>) {
                while self > u32::MAX.into() {
                    digits.push(digit(alphabet, self as u32 & low_mask(bits)));
                    self = self.wrapping_shr(bits);
                }
                (self as u32).push_grouped(bits, alphabet, digits);
            }

            #[inline]
            fn words(self) -> Self::Words {
                [$((self >> $word_shift) as u32),*]
            }
        }
    };
}

wide_magnitude!(u64, u64_by_ten, 32 0);
wide_magnitude!(u128, u128_by_ten, 96 64 32 0);

#[inline]
fn low_mask(bits: u32) -> u32 {
    !u32::MAX.wrapping_shl(bits)
}
