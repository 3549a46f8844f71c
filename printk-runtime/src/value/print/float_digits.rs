//! Rounds the bits of an IEEE 754 float to decimal digits, with integer arithmetic only.
//!
//! A finite float is `significand * 2^exponent`. Its digits with `d` decimals are those of the
//! integer nearest to `significand * 2^exponent * 10^d`, which equals
//! `significand * 5^d * 2^(exponent + d)`. This module computes that product exactly, by
//! multiplying by five and then shifting left or right, so the result is right for every float.

use core::mem::MaybeUninit;

use super::big_decimal::{BigDecimal, LIMB_DIGITS, MAX_SHIFT};
use super::fraction::{Digits, Fraction};

/// The sign's bit in a float's high word.
const SIGN_BIT: u32 = 1 << 31;

/// The bits of a float: `u32` for an `f32`, and `u64` for an `f64`.
pub trait FloatBits: Copy {
    /// Room for the longest product that this format can need.
    type Storage: AsMut<[MaybeUninit<u8>]>;

    /// The number of bits of the significand that the high word holds.
    const HIGH_BITS: u32;
    /// The exponent's bits in the high word. All of them are set in infinity and in a NaN.
    const EXPONENT_MASK: u32 = !SIGN_BIT & (u32::MAX << Self::HIGH_BITS);
    /// The exponent of a subnormal number, whose significand is taken as an integer.
    const LEAST_EXPONENT: i16;

    /// Returns uninitialised storage.
    fn storage() -> Self::Storage;

    /// Returns the high word and, if the format has one, the low word. The high word holds the sign,
    /// the exponent and the start of the significand.
    fn words(self) -> (u32, Option<u32>);

    /// Returns whether the sign bit is set, as it is in `-0.0` and in some NaNs.
    #[inline]
    fn has_sign_bit(self) -> bool {
        self.words().0 & SIGN_BIT != 0
    }

    /// Returns whether the bits are a NaN, which has infinity's exponent and a non-zero
    /// significand.
    #[inline]
    fn is_nan(self) -> bool {
        let (high, low) = self.words();
        let has_low_bits = low.is_some_and(|low| low != 0);
        ((high & !SIGN_BIT) | u32::from(has_low_bits)) > Self::EXPONENT_MASK
    }
}

impl FloatBits for u32 {
    /// The longest product is below `2^24 * 5^149`, which has 112 digits.
    type Storage = [MaybeUninit<u8>; 112_usize.div_ceil(LIMB_DIGITS)];

    const HIGH_BITS: u32 = 23;
    const LEAST_EXPONENT: i16 = -149;

    #[inline]
    fn storage() -> Self::Storage {
        [const { MaybeUninit::uninit() }; 112_usize.div_ceil(LIMB_DIGITS)]
    }

    #[inline]
    fn words(self) -> (u32, Option<u32>) {
        (self, None)
    }
}

#[allow(clippy::cast_possible_truncation, reason = "each cast picks one word")]
impl FloatBits for u64 {
    /// The longest product is `f64::MAX`, which has 309 digits. `2^53 * 5^255` has only 195.
    type Storage = [MaybeUninit<u8>; 309_usize.div_ceil(LIMB_DIGITS)];

    const HIGH_BITS: u32 = 20;
    const LEAST_EXPONENT: i16 = -1074;

    #[inline]
    fn storage() -> Self::Storage {
        [const { MaybeUninit::uninit() }; 309_usize.div_ceil(LIMB_DIGITS)]
    }

    #[inline]
    fn words(self) -> (u32, Option<u32>) {
        ((self >> 32) as u32, Some(self as u32))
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
    /// The number of digits or letters.
    count: usize,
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
        count: 0,
    };
    digits.round(bits, decimals);
    consume(Fraction {
        decimals: digits.name.map_or(decimals.into(), |_| 0),
        digits: &digits,
    })
}

impl FloatDigits<'_> {
    /// Fills in the digits, which must start as zero.
    #[allow(
        clippy::cast_possible_truncation,
        clippy::cast_possible_wrap,
        reason = "an exponent has at most 11 bits"
    )]
    fn round<B: FloatBits>(&mut self, bits: B, decimals: u8) {
        let (high, low) = bits.words();
        let implicit_one = 1 << B::HIGH_BITS;
        let stored_bits = high & !(SIGN_BIT | B::EXPONENT_MASK);
        let biased_exponent = (high & B::EXPONENT_MASK) >> B::HIGH_BITS;
        if biased_exponent == B::EXPONENT_MASK >> B::HIGH_BITS {
            // The exponent is known here, so this test takes less flash than `is_nan`.
            let is_infinite = (stored_bits | low.unwrap_or(0)) == 0;
            let name = if is_infinite { b"inf" } else { b"NaN" };
            (self.name, self.count) = (Some(name), name.len());
            return;
        }
        // A subnormal number has no implicit one, and has the exponent of the least normal number.
        let (high_bits, above_least) = match biased_exponent.checked_sub(1) {
            Some(above_least) => (stored_bits | implicit_one, above_least),
            None => (stored_bits, 0),
        };
        self.append_bytes(high_bits);
        if let Some(low_bits) = low {
            self.append_bytes(low_bits);
        }
        let exponent = isize::from(B::LEAST_EXPONENT).wrapping_add(above_least as isize);
        self.scale(exponent, decimals.into());
        self.count = self.product.digit_count().wrapping_add(self.trailing_zeros);
    }

    /// Shifts the product left by 32 bits, and adds `word`.
    #[inline]
    fn append_bytes(&mut self, word: u32) {
        for byte in word.to_be_bytes() {
            self.product.multiply_add(256, byte);
        }
    }

    /// Multiplies the product by `2^exponent * 10^decimals`, and rounds it to an integer.
    #[inline]
    fn scale(&mut self, mut exponent: isize, mut decimals: usize) {
        // Once the exponent reaches 0, the product is an integer, and further decimals are zeros.
        // Counting those zeros instead of storing them keeps the storage small.
        while exponent < 0 && decimals > 0 {
            self.product.multiply_add(5, 0);
            (exponent, decimals) = (exponent.wrapping_add(1), decimals.wrapping_sub(1));
        }
        self.trailing_zeros = decimals;
        while exponent > 0 {
            let bits = if exponent < 8 { exponent } else { 8 };
            self.product.multiply_add(1 << bits, 0);
            exponent = exponent.wrapping_sub(bits);
        }
        self.shift_right_and_round(exponent.unsigned_abs());
    }

    /// Divides the product by `2^shift`. A tie goes to the even digit, as it does in `core::fmt`.
    #[inline]
    #[allow(clippy::cast_possible_truncation, reason = "`bits` is small")]
    fn shift_right_and_round(&mut self, mut shift: usize) {
        let mut earlier_remainders = 0;
        loop {
            let bits = shift.min(MAX_SHIFT.into());
            let remainder = self.product.shift_right(bits as u32);
            shift = shift.wrapping_sub(bits);
            if shift == 0 {
                // The result rounds up if twice the remainder exceeds the divisor. Both are even,
                // so the added 1 matters only when the remainder is exactly half of the divisor.
                let half_goes_up = earlier_remainders != 0 || self.product.is_odd();
                if ((remainder << 1) | u32::from(half_goes_up)) > 1_u32.wrapping_shl(bits as u32) {
                    self.product.multiply_add(1, 1);
                }
                return;
            }
            earlier_remainders |= remainder;
        }
    }
}

impl Digits for &FloatDigits<'_> {
    #[inline]
    fn count(self) -> usize {
        self.count
    }

    #[inline(never)]
    fn at(self, place: usize) -> u8 {
        match self.name {
            Some(name) => name.as_slice().at(place),
            // Among the trailing zeros the subtraction wraps, to a place beyond the first digit.
            None => b'0' | self.product.digit(place.wrapping_sub(self.trailing_zeros)),
        }
    }
}
