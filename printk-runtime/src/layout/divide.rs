//! Division by ten that calls no library routine.

/// Defines `$name`, which divides a `$Word` with shifts and additions alone.
///
/// The shifts sum the series for 0.8. Truncation leaves the sum less than 8 too low, so an eighth
/// of it is the quotient or one less, and the remainder shows which.
macro_rules! by_shifting {
    ($name:ident, $Word:ty, $($shift:literal)*) => {
        #[inline]
        #[allow(clippy::cast_possible_truncation, reason = "the remainder is below 20")]
        pub fn $name(value: $Word) -> ($Word, u8) {
            let mut sum = (value >> 1).wrapping_add(value >> 2);
            $(sum = sum.wrapping_add(sum >> $shift);)*
            let quotient = sum >> 3;
            match (value as u8).wrapping_sub((quotient as u8).wrapping_mul(10)) {
                remainder @ ..10 => (quotient, remainder),
                over => (quotient.wrapping_add(1), over.wrapping_sub(10)),
            }
        }
    };
}

#[cfg(any(test, not(wide_multiply)))]
by_shifting!(u32_by_shifting, u32, 4 8 16);
by_shifting!(u64_by_ten, u64, 4 8 16 32);
by_shifting!(u128_by_ten, u128, 4 8 16 32 64);

#[cfg(not(wide_multiply))]
pub use u32_by_shifting as u32_by_ten;

/// The compiler turns this into one multiplication.
#[cfg(wide_multiply)]
#[inline]
pub fn u32_by_ten(value: u32) -> (u32, u8) {
    (value / 10, (value % 10) as u8)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check_u32(value: u32) {
        let (quotient, remainder) = u32_by_shifting(value);
        assert_eq!((quotient, u32::from(remainder)), (value / 10, value % 10));
    }

    fn check_every_width(value: u128) {
        let (quotient, remainder) = u128_by_ten(value);
        assert_eq!((quotient, u128::from(remainder)), (value / 10, value % 10));
        if let Ok(value) = u64::try_from(value) {
            let (quotient, remainder) = u64_by_ten(value);
            assert_eq!((quotient, u64::from(remainder)), (value / 10, value % 10));
        }
        if let Ok(value) = u32::try_from(value) {
            check_u32(value);
        }
    }

    /// Truncation loses most where the bits are all ones: just below each power of two.
    #[test]
    fn divides_around_every_power_of_two() {
        for shift in 0..128 {
            for offset in -1000..1000 {
                check_every_width((u128::MAX >> shift).wrapping_add_signed(offset));
            }
        }
    }

    #[test]
    #[ignore = "tries all 2^32 values: run with `--release -- --ignored`"]
    fn divides_every_32_bit_value() {
        for value in 0..=u32::MAX {
            check_every_width(value.into());
        }
    }
}
