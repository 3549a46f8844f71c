//! Rounds the bits of an IEEE 754 float to decimal digits, with integer arithmetic only.
//!
//! A finite float is `significand * 2^exponent`. Its digits with `d` decimals are those of the
//! integer nearest to `significand * 2^exponent * 10^d`, which equals
//! `significand * 5^d * 2^(exponent + d)`. This module computes that product exactly, by
//! multiplying by five and then doubling or halving, so the result is right for every float.

use core::mem::MaybeUninit;

use super::big_decimal::{BigDecimal, LIMB_DIGITS};
use super::fraction::{Digits, Fraction};

/// The bits of a float: `u32` for an `f32`, and `u64` for an `f64`.
pub trait FloatBits: Copy {
    /// Room for the longest product that this format can need.
    type Storage: AsMut<[MaybeUninit<u32>]>;

    /// The number of bits of the significand that [`high_word`](Self::high_word) holds.
    const HIGH_BITS: u32;
    /// The exponent of a subnormal number, whose significand is taken as an integer.
    const LEAST_EXPONENT: i16;

    /// Returns uninitialised storage.
    fn storage() -> Self::Storage;

    /// Returns the word that holds the sign, the exponent and the start of the significand.
    fn high_word(self) -> u32;

    /// Returns the rest of the significand, if the format has a second word.
    fn low_word(self) -> Option<u32>;

    /// Returns whether the sign bit is set, as it is in `-0.0` and in some NaNs.
    #[inline]
    fn has_sign_bit(self) -> bool {
        self.high_word() >> 31 == 1
    }

    /// Returns whether the bits are a NaN, which is anything above the bits of infinity.
    #[inline]
    fn is_nan(self) -> bool {
        let infinity = u32::MAX >> 1 & u32::MAX << Self::HIGH_BITS;
        let has_low_bits = self.low_word().is_some_and(|low| low != 0);
        self.high_word() & u32::MAX >> 1 | u32::from(has_low_bits) > infinity
    }
}

impl FloatBits for u32 {
    /// The longest product is below `2^24 * 5^149`, which has 112 digits.
    type Storage = [MaybeUninit<u32>; 112_usize.div_ceil(LIMB_DIGITS)];

    const HIGH_BITS: u32 = 23;
    const LEAST_EXPONENT: i16 = -149;

    #[inline]
    fn storage() -> Self::Storage {
        [const { MaybeUninit::uninit() }; 112_usize.div_ceil(LIMB_DIGITS)]
    }

    #[inline]
    fn high_word(self) -> u32 {
        self
    }

    #[inline]
    fn low_word(self) -> Option<u32> {
        None
    }
}

#[allow(clippy::cast_possible_truncation, reason = "each cast picks one word")]
impl FloatBits for u64 {
    /// The longest product is `f64::MAX`, which has 309 digits. `2^53 * 5^255` has only 195.
    type Storage = [MaybeUninit<u32>; 309_usize.div_ceil(LIMB_DIGITS)];

    const HIGH_BITS: u32 = 20;
    const LEAST_EXPONENT: i16 = -1074;

    #[inline]
    fn storage() -> Self::Storage {
        [const { MaybeUninit::uninit() }; 309_usize.div_ceil(LIMB_DIGITS)]
    }

    #[inline]
    fn high_word(self) -> u32 {
        (self >> 32) as u32
    }

    #[inline]
    fn low_word(self) -> Option<u32> {
        Some(self as u32)
    }
}

/// The digits of a rounded float, or the letters of `inf` or `NaN`.
pub struct FloatDigits<'a> {
    /// The digits, apart from the trailing zeros.
    product: BigDecimal<'a>,
    /// The number of decimals that lie beyond the float's last bit, and so are always 0.
    trailing_zeros: usize,
    /// The text that replaces the digits if the float is not finite.
    name: Option<&'static [u8; 3]>,
}

/// Rounds `bits` to `decimals` decimals, and passes the result to `consume`. The sign is ignored.
#[inline]
pub fn with_fraction<B: FloatBits, R>(
    bits: B,
    decimals: u8,
    consume: impl FnOnce(Fraction<&FloatDigits<'_>>) -> R,
) -> R {
    let mut storage = B::storage();
    let mut digits = FloatDigits {
        product: BigDecimal::zero(storage.as_mut()),
        trailing_zeros: 0,
        name: None,
    };
    digits.round(bits, decimals);
    consume(Fraction {
        decimals: digits.name.map_or(decimals.into(), |_| 0),
        digits: &digits,
    })
}

impl FloatDigits<'_> {
    /// Fills in the digits, which must start as zero.
    #[inline(never)]
    #[allow(
        clippy::cast_possible_truncation,
        clippy::cast_possible_wrap,
        reason = "an exponent has at most 11 bits"
    )]
    fn round<B: FloatBits>(&mut self, bits: B, decimals: u8) {
        let implicit_one = 1 << B::HIGH_BITS;
        let stored_bits = bits.high_word() & (u32::MAX >> (32 - B::HIGH_BITS));
        let biased_exponent = (bits.high_word() & u32::MAX >> 1) >> B::HIGH_BITS;
        if biased_exponent == u32::MAX >> 1 >> B::HIGH_BITS {
            self.name = Some(if bits.is_nan() { b"NaN" } else { b"inf" });
            return;
        }
        // A subnormal number has no implicit one, and has the exponent of the least normal number.
        let (high_bits, above_least) = match biased_exponent.checked_sub(1) {
            Some(above_least) => (stored_bits | implicit_one, above_least),
            None => (stored_bits, 0),
        };
        self.product.multiply_add(1, high_bits);
        if let Some(mut low) = bits.low_word() {
            for _ in 0..8 {
                self.product.multiply_add(16, low >> 28);
                low <<= 4;
            }
        }
        let exponent = isize::from(B::LEAST_EXPONENT).wrapping_add(above_least as isize);
        self.scale(exponent, decimals.into());
    }

    /// Multiplies the product by `2^exponent * 10^decimals`, and rounds it to an integer.
    #[inline]
    fn scale(&mut self, mut exponent: isize, mut decimals: usize) {
        // Once the exponent reaches 0, the product is an integer, and further decimals are zeros.
        // Counting those zeros instead of storing them keeps the storage small.
        while exponent < 0 && decimals > 0 {
            self.product.multiply_add(5, 0);
            (exponent, decimals) = (exponent + 1, decimals - 1);
        }
        self.trailing_zeros = decimals;
        while exponent > 0 {
            self.product.multiply_add(2, 0);
            exponent -= 1;
        }
        // The last bit to be shifted out is worth one half, and all earlier bits are worth less.
        let (mut has_half, mut has_more) = (false, false);
        while exponent < 0 {
            if self.product.is_zero() {
                // What remains to be shifted out is less than one half, so the result is 0.
                return;
            }
            has_more |= has_half;
            has_half = self.product.halve();
            exponent += 1;
        }
        // A tie goes to the even digit, as it does in `core::fmt`.
        if has_half && (has_more || self.product.is_odd()) {
            self.product.multiply_add(1, 1);
        }
    }
}

impl Digits for &FloatDigits<'_> {
    #[inline]
    fn count(self) -> usize {
        match self.name {
            Some(name) => name.len(),
            None => self.product.digit_count().wrapping_add(self.trailing_zeros),
        }
    }

    #[inline]
    fn at(self, place: usize) -> u8 {
        match self.name {
            Some(name) => name.as_slice().at(place),
            // Among the trailing zeros the subtraction wraps, to a place beyond the first digit.
            None => b'0' | self.product.digit(place.wrapping_sub(self.trailing_zeros)),
        }
    }
}
