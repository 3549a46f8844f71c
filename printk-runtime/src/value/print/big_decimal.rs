//! An unsigned integer of many decimal digits, with just the arithmetic that rounding a float needs.
//!
//! The number is stored in base 10^8. A decimal base means that printing needs no long division,
//! and this base is small enough for every step to fit in 32 bits. The arithmetic therefore calls no
//! division routine and no 64-bit routine, which would be large on a core such as the Cortex-M0.

use core::mem::MaybeUninit;
use core::slice;

use crate::engine::layout::u32_by_ten;

/// The number of decimal digits in a limb. It is a power of two, so dividing by it is a shift.
pub const LIMB_DIGITS: usize = 8;

const BASE: u32 = 100_000_000;

/// An unsigned integer in borrowed storage. Each limb is one digit in base [`BASE`].
pub struct BigDecimal<'a> {
    /// The limbs, least significant first. Zeroing the unused limbs would link `memset`.
    storage: &'a mut [MaybeUninit<u32>],
    /// The number of limbs in use. These limbs are initialised, and the last of them is not 0.
    used: usize,
}

impl<'a> BigDecimal<'a> {
    /// Returns zero. If the number outgrows `storage`, its leading digits are lost.
    #[inline]
    pub fn zero(storage: &'a mut [MaybeUninit<u32>]) -> Self {
        Self { storage, used: 0 }
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.used == 0
    }

    #[inline]
    pub fn is_odd(&self) -> bool {
        self.limbs().first().is_some_and(|limb| limb % 2 == 1)
    }

    /// Multiplies by `factor`, which is from 1 to 16, and adds `addend`, which is below [`BASE`].
    #[inline(never)]
    pub fn multiply_add(&mut self, factor: u32, addend: u32) {
        let mut carry = addend;
        for limb in self.limbs_mut() {
            *limb = limb.wrapping_mul(factor).wrapping_add(carry);
            // The carry is at most `factor`, so a few subtractions replace a division.
            carry = 0;
            while let Some(rest) = limb.checked_sub(BASE) {
                (*limb, carry) = (rest, carry.wrapping_add(1));
            }
        }
        if let (1.., Some(next)) = (carry, self.storage.get_mut(self.used)) {
            next.write(carry);
            self.used = self.used.wrapping_add(1);
        }
    }

    /// Divides by two, and returns whether there was a remainder.
    #[inline]
    pub fn halve(&mut self) -> bool {
        let mut has_remainder = false;
        for limb in self.limbs_mut().iter_mut().rev() {
            let dividend = limb.wrapping_add(if has_remainder { BASE } else { 0 });
            (*limb, has_remainder) = (dividend / 2, dividend % 2 == 1);
        }
        if let [rest @ .., 0] = self.limbs() {
            self.used = rest.len();
        }
        has_remainder
    }

    /// Returns the number of decimal digits, which is 0 for zero.
    #[inline]
    pub fn digit_count(&self) -> usize {
        let [rest @ .., first] = self.limbs() else {
            return 0;
        };
        let (mut count, mut power) = (rest.len().wrapping_mul(LIMB_DIGITS), 1_u32);
        while power <= *first {
            (count, power) = (count.wrapping_add(1), power.wrapping_mul(10));
        }
        count
    }

    /// Returns the decimal digit that has `place` digits to its right, or 0 beyond the first digit.
    #[inline]
    pub fn digit(&self, place: usize) -> u8 {
        let mut rest = self.limbs().get(place / LIMB_DIGITS).copied().unwrap_or(0);
        let mut to_skip = place % LIMB_DIGITS;
        loop {
            let digit;
            (rest, digit) = u32_by_ten(rest);
            match to_skip.checked_sub(1) {
                Some(fewer) => to_skip = fewer,
                None => return digit,
            }
        }
    }

    #[inline]
    fn limbs(&self) -> &[u32] {
        // SAFETY: `used` grows only in `multiply_add`, after `storage[used]` has been written. So
        // the first `used` elements of `storage` exist and are initialised.
        unsafe { slice::from_raw_parts(self.storage.as_ptr().cast(), self.used) }
    }

    #[inline]
    fn limbs_mut(&mut self) -> &mut [u32] {
        // SAFETY: as in `limbs`, the first `used` elements of `storage` exist and are initialised.
        unsafe { slice::from_raw_parts_mut(self.storage.as_mut_ptr().cast(), self.used) }
    }
}
