//! An unsigned integer of many decimal digits, with just the arithmetic that rounding a float
//! needs.
//!
//! The number is stored in base 100, one limb to a byte. A decimal base means that printing needs
//! no long division, and a small base lets a 32-bit multiplication replace each short division. The
//! arithmetic therefore calls no division routine and no 64-bit routine, which would be large on a
//! core such as the Cortex-M0.

#![allow(
    clippy::cast_possible_truncation,
    reason = "each value that is cast to `u8` is below 100"
)]

use core::mem::MaybeUninit;
use core::slice;

/// The number of decimal digits in a limb.
pub const LIMB_DIGITS: usize = 2;

/// The most bits that [`BigDecimal::shift_right`] can shift out at once, because `100 << 25` is
/// the largest such product that fits in a `u32`.
pub const MAX_SHIFT: u8 = 25;

/// An unsigned integer in borrowed storage.
pub struct BigDecimal<'a> {
    /// The limbs, least significant first. Zeroing the unused limbs would link `memset`.
    storage: &'a mut [MaybeUninit<u8>],
    /// The number of limbs in use. These limbs are initialised, and the last of them is not 0.
    used: usize,
}

impl<'a> BigDecimal<'a> {
    /// Returns zero. If the number outgrows `storage`, its leading digits are lost.
    #[inline]
    pub fn zero(storage: &'a mut [MaybeUninit<u8>]) -> Self {
        Self { storage, used: 0 }
    }

    #[inline]
    pub fn is_odd(&self) -> bool {
        self.limbs().first().is_some_and(|limb| limb % 2 == 1)
    }

    /// Multiplies by `factor`, which is from 1 to 256, and then adds `addend`.
    #[inline(never)]
    pub fn multiply_add(&mut self, factor: u16, addend: u8) {
        let (mut carry, mut index) = (u32::from(addend), 0);
        // `enumerate` would add an overflow check, and so a panic, to some builds.
        while let Some(slot) = self.storage.get_mut(index) {
            if index < self.used {
                // SAFETY: `index` is below `used`, and the first `used` limbs are initialised.
                let limb = unsafe { slot.assume_init() };
                carry = carry.wrapping_add(u32::from(limb).wrapping_mul(factor.into()));
            } else if carry == 0 {
                return;
            } else {
                self.used = index.wrapping_add(1);
            }
            let hundreds = by_hundred(carry);
            slot.write(carry.wrapping_sub(hundreds.wrapping_mul(100)) as u8);
            (carry, index) = (hundreds, index.wrapping_add(1));
        }
    }

    /// Divides by `2^bits`, where `bits` is at most [`MAX_SHIFT`], and returns the remainder.
    #[inline]
    pub fn shift_right(&mut self, bits: u32) -> u32 {
        // SAFETY: as in `limbs`, the first `used` elements of `storage` exist and are initialised.
        let mut limbs: &mut [u8] =
            unsafe { slice::from_raw_parts_mut(self.storage.as_mut_ptr().cast(), self.used) };
        let (mut remainder, mut used) = (0_u32, 0);
        while let [lower @ .., limb] = limbs {
            let dividend = remainder.wrapping_mul(100).wrapping_add((*limb).into());
            let quotient = dividend.wrapping_shr(bits);
            remainder = dividend.wrapping_sub(quotient.wrapping_shl(bits));
            *limb = quotient as u8;
            if used == 0 && quotient != 0 {
                used = lower.len().wrapping_add(1);
            }
            limbs = lower;
        }
        self.used = used;
        remainder
    }

    /// Returns the number of decimal digits, which is 0 for zero.
    #[inline]
    pub fn digit_count(&self) -> usize {
        let has_leading_zero = self.limbs().last().is_some_and(|&limb| limb < 10);
        let stored = self.used.wrapping_mul(LIMB_DIGITS);
        stored.wrapping_sub(has_leading_zero.into())
    }

    /// Returns the decimal digit that has `place` digits to its right, or 0 beyond the first digit.
    #[inline]
    pub fn digit(&self, place: usize) -> u8 {
        let limb = self.limbs().get(place / LIMB_DIGITS).copied().unwrap_or(0);
        let tens = by_ten(limb);
        if place % LIMB_DIGITS == 0 {
            limb.wrapping_sub(tens.wrapping_mul(10))
        } else {
            tens
        }
    }

    #[inline]
    fn limbs(&self) -> &[u8] {
        // SAFETY: `used` grows only in `multiply_add`, which writes each limb that it adds. So the
        // first `used` elements of `storage` exist and are initialised.
        unsafe { slice::from_raw_parts(self.storage.as_ptr().cast(), self.used) }
    }
}

/// Divides by 100 without a division. The result is exact for any `value` below 43,699, and
/// `multiply_add` never exceeds `100 * 256`.
#[inline]
fn by_hundred(value: u32) -> u32 {
    value.wrapping_mul(5243) >> 19
}

/// Divides by 10 without a division.
#[inline]
fn by_ten(value: u8) -> u8 {
    (u16::from(value).wrapping_mul(205) >> 11) as u8
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_multiplications_equal_the_divisions() {
        assert!((0..43_699).all(|value| by_hundred(value) == value / 100));
        assert!((0..=u8::MAX).all(|value| by_ten(value) == value / 10));
    }
}
