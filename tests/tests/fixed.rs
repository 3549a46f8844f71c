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
fn it_returns_its_length_or_the_sinks_error() {
    assert_eq!(Fixed(-5, 2).print(&mut Fmt(String::new())), Ok(5));
    assert!(
        Fixed(-5, 2)
            .print(&mut Fmt(heapless::String::<4>::new()))
            .is_err()
    );
}

proptest! {
    #[test]
    fn it_is_the_quotient_and_the_remainder(wide: i128, shift in 0..128_u32, decimals in 1..39_u8) {
        let value = wide >> shift;
        let (unit, size, width) = (10_u128.pow(decimals.into()), value.unsigned_abs(), decimals.into());
        let sign = if value < 0 { "-" } else { "" };
        let expected = format!("{sign}{}.{:0width$}", size / unit, size % unit);
        prop_assert_eq!(&printed(|| printk!("%s", Fixed(value, decimals))), &expected);
        if let Ok(value) = i64::try_from(value) {
            prop_assert_eq!(&printed(|| printk!("%s", Fixed(value, decimals))), &expected);
        }
    }
}
