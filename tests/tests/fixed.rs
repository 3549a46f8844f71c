//! Decimal fractions.

use printk_runtime::{Fixed, Fmt, Print, printk};
use proptest::prelude::*;
use tests::{check_macros, printed};

#[test]
fn the_point_goes_before_the_last_digits() {
    check_macros!("-1.500 0.07", "%s %s", Fixed(-1500, 3), Fixed(7, 2));
    check_macros!("-0.001 0.000", "%s %s", Fixed(-1, 3), Fixed(0_u8, 3));
    check_macros!(
        "-12 0 0.12",
        "%s %s %s",
        Fixed(-12, 0),
        Fixed(0, 0),
        Fixed(&12, 2)
    );
    check_macros!(
        "-12.8 -2.147483648",
        "%s %s",
        Fixed(i8::MIN, 1),
        Fixed(i32::MIN, 9)
    );
    check_macros!(format!("0.{}1", "0".repeat(254)), "%s", Fixed(1, 255));
}

#[test]
fn a_width_pads_it() {
    let volts = Fixed(-33, 1);
    check_macros!("  -3.3|-3.3  |-3.3", "%6s|%-*s|%2s", volts, 6, volts, volts);
}

#[test]
fn under_d_it_has_the_flags_of_a_number() {
    let (low, high) = (Fixed(-15, 1), Fixed(2150_u16, 2));
    check_macros!(
        "-1.5|-0001.5|   -1.5|-1.5   |-1.5   ",
        "%d|%07d|%7i|%-7d|%-07d",
        low,
        low,
        low,
        low,
        &low
    );
    check_macros!(
        "+21.50| 21.50|+021.50|   21.50|21.50",
        "%+d|% d|%+07d|%*d|%2ld",
        high,
        high,
        high,
        8,
        high,
        high
    );
    check_macros!("-0.1 25.5", "%hhd %" PRId16, Fixed(255, 1), Fixed(255, 1));
}

#[test]
#[allow(deprecated, unused_must_use, reason = "these are the two warnings")]
fn under_s_it_is_still_text() {
    let late = |value| printk!("%06s", value);
    check_macros!("    21", "%6.2s", Fixed(2150, 2));
    assert_eq!(printed(|| late(Fixed(-15, 1))), "00-1.5");
}

#[test]
fn it_returns_its_length_or_the_sinks_error() {
    assert_eq!(Fixed(-5, 2).print(&mut Fmt(String::new())), Ok(5));
    assert!(
        Fixed(-5, 2)
            .print(&mut Fmt(heapless::String::<4>::new()))
            .is_err()
    );
}

#[test]
fn display_pads_it_as_a_number() {
    let (low, high) = (Fixed(-15, 1), Fixed(7_u8, 2));
    assert_eq!(
        format!("{low}|{low:6}|{low:é<6}|{low:*^7}|{low:06}|{high:+}|{high:2.1}"),
        "-1.5|  -1.5|-1.5éé|*-1.5**|-001.5|+0.07|0.07"
    );
}

#[test]
fn equal_values_have_the_same_digits_and_decimals() {
    assert_eq!(Fixed(15, 1), Fixed(15, 1));
    assert_ne!(Fixed(15, 1), Fixed(16, 1));
    assert_ne!(Fixed(15, 1), Fixed(15, 2));
    assert_ne!(Fixed(15, 1), Fixed(150, 2));
}

proptest! {
    #[test]
    fn with_no_decimals_it_is_the_integer(value: i64, width in -30..30) {
        let fixed = Fixed(value, 0);
        prop_assert_eq!(
            printed(|| printk!("%*d|%+0*d|% *d|%09d|%9d", width, fixed, width, fixed, width, fixed, fixed, fixed)),
            printed(|| printk!("%*d|%+0*d|% *d|%09d|%9d", width, value, width, value, width, value, value, value))
        );
    }

    #[test]
    fn it_is_the_quotient_and_the_remainder(wide: i128, shift in 0..128_u32, decimals in 1..39_u8) {
        let value = wide >> shift;
        let (unit, size, width) = (10_u128.pow(decimals.into()), value.unsigned_abs(), decimals.into());
        let sign = if value < 0 { "-" } else { "" };
        let expected = format!("{sign}{}.{:0width$}", size / unit, size % unit);
        prop_assert_eq!(&printed(|| printk!("%s", Fixed(value, decimals))), &expected);
        prop_assert_eq!(&printed(|| printk!("%d", Fixed(value, decimals))), &expected);
        if let Ok(value) = i64::try_from(value) {
            prop_assert_eq!(&printed(|| printk!("%s", Fixed(value, decimals))), &expected);
        }
    }
}
