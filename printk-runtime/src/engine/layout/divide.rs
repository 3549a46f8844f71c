//! Division by ten without a library routine. Each function returns the quotient and the remainder.
//!
//! A plain `/ 10` would link a large, slow division routine for 64 and 128 bits, and on small cores
//! for 32 bits too. `wide_multiply` is set for cores that multiply 32 by 32 bits into 64.

/// Defines `$name`, which divides a `$Word` by ten with only shifts and additions.
///
/// The shifts and additions multiply the value by 0.8, which is 0.110011... in binary. The bits
/// that are shifted out leave the sum too low by less than 8. An eighth of the sum is therefore
/// either the quotient or one less, and a remainder of 10 or more shows that it is one less.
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
#[cfg(any(test, not(wide_multiply)))]
by_shifting!(u64_by_shifting, u64, 4 8 16 32);
by_shifting!(u128_by_ten, u128, 4 8 16 32 64);

/// Arm cores have a fast 32-bit multiplication, which is enough for values of up to 16 bits.
#[cfg(not(wide_multiply))]
#[inline]
pub fn u32_by_ten(value: u32) -> (u32, u8) {
    match u16::try_from(value) {
        Ok(small) if cfg!(target_arch = "arm") => u16_by_multiplying(small),
        _ => u32_by_shifting(value),
    }
}

/// Multiplies by 2^19 / 10, rounded up, and then divides by 2^19. The product fits in 32 bits.
#[cfg(any(test, not(wide_multiply)))]
#[inline]
#[allow(clippy::cast_possible_truncation, reason = "the remainder is below 10")]
fn u16_by_multiplying(value: u16) -> (u32, u8) {
    let quotient = u32::from(value).wrapping_mul(52_429) >> 19;
    (quotient, u32::from(value).wrapping_sub(quotient * 10) as u8)
}

/// On these cores, the compiler turns the division into one multiplication.
#[cfg(wide_multiply)]
#[inline]
pub fn u32_by_ten(value: u32) -> (u32, u8) {
    (value / 10, (value % 10) as u8)
}

/// Uses the faster 32-bit division once the value fits in 32 bits.
#[cfg(not(wide_multiply))]
#[inline]
pub fn u64_by_ten(value: u64) -> (u64, u8) {
    match u32::try_from(value).map(u32_by_ten) {
        Ok((quotient, remainder)) => (quotient.into(), remainder),
        Err(_) => u64_by_shifting(value),
    }
}

/// Does a long division in three 32-bit steps: the high word, and then each half of the low word
/// with the previous remainder in front. A 64-bit core needs only one multiplication.
#[cfg(wide_multiply)]
#[inline]
#[allow(clippy::cast_possible_truncation, reason = "each cast picks one word")]
pub fn u64_by_ten(value: u64) -> (u64, u8) {
    if cfg!(target_pointer_width = "64") {
        return (value / 10, (value % 10) as u8);
    }
    let (high, remainder) = u32_by_ten((value >> 32) as u32);
    let (middle, remainder) = u32_by_ten(u32::from(remainder) << 16 | value as u32 >> 16);
    let (low, remainder) = u32_by_ten(u32::from(remainder) << 16 | value as u32 & 0xFFFF);
    (
        u64::from(high) << 32 | u64::from(middle << 16 | low),
        remainder,
    )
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
            for (quotient, remainder) in [u64_by_ten(value), u64_by_shifting(value)] {
                assert_eq!((quotient, u64::from(remainder)), (value / 10, value % 10));
            }
        }
        if let Ok(value) = u32::try_from(value) {
            check_u32(value);
        }
    }

    #[test]
    fn divides_every_16_bit_value() {
        for value in 0..=u16::MAX {
            let (quotient, remainder) = u16_by_multiplying(value);
            assert_eq!(
                (quotient, u16::from(remainder)),
                (u32::from(value / 10), value % 10)
            );
        }
    }

    /// The shifts lose the most when all bits are ones, which is just below each power of two.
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
