//! `Rounded`, compared with `core::fmt`.

use std::fmt::{Debug, Display};

use printk_runtime::{Fmt, Print, Rounded, pr_assert_eq, printk, snprintk};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use tests::{check_macros, printed};

/// Checks that `%d`, `%s` and `Display` all print what `{:.N}` prints.
#[track_caller]
fn check<F: Copy + Debug + Display>(value: F, decimals: u8, by_d: impl Fn(&mut [u8]) -> usize)
where
    Rounded<F>: Print + Display,
{
    let expected = format!("{value:.*}", usize::from(decimals));
    let mut buffer = [0; 600];
    let length = by_d(&mut buffer);
    let text = String::from_utf8_lossy(&buffer[..length]);
    assert_eq!(text, expected, "{value:?} with {decimals} decimals");
    let (rounded, mut text) = (Rounded(value, decimals), String::new());
    assert_eq!(rounded.print(&mut Fmt(&mut text)), Ok(expected.len()));
    assert_eq!(text, expected);
    assert_eq!(rounded.to_string(), expected);
}

#[track_caller]
fn check_f32(value: f32, decimals: u8) {
    check(value, decimals, |buffer| {
        snprintk!(buffer, "%d", Rounded(value, decimals))
    });
}

#[track_caller]
fn check_f64(value: f64, decimals: u8) {
    check(value, decimals, |buffer| {
        snprintk!(buffer, "%d", Rounded(value, decimals))
    });
}

#[test]
fn it_rounds_to_the_nearest_and_ties_to_even() {
    check_macros!("4.20 4.20", "%d %d", Rounded(4.2_f32, 2), Rounded(4.2, 2));
    check_macros!("10.00 4", "%d %d", Rounded(9.999, 2), Rounded(4.2, 0));
    check_macros!("0 2", "%d %d", Rounded(0.5, 0), Rounded(1.5, 0));
    check_macros!("0.12 0.38", "%d %d", Rounded(0.125, 2), Rounded(0.375, 2));
    check_macros!("-0.00 -0", "%d %d", Rounded(-0.001, 2), Rounded(-0.0, 0));
}

#[test]
fn it_is_accepted_wherever_fixed_is() {
    #[derive(Print, PartialEq)]
    struct Reading {
        volts: Rounded<f32>,
        #[print("%+d")]
        amps: Rounded<f64>,
    }
    let (mut volts, amps) = (Rounded(4.2_f32, 2), Rounded(0.25, 1));
    check_macros!("4.20 4.20 4.20", "%s %v %i", volts, volts, volts);
    check_macros!("4.20 4.20 4.20", "%d %d %d", &volts, &&volts, &mut volts);
    check_macros!("4.20 4.20 4.20", "%hhd %hd %lld", volts, volts, volts);
    check_macros!("  4.20|4.20  |", "%6s|%-6v|", volts, &volts);
    check_macros!("[Some(4.20), None]", "%v", [Some(volts), None]);
    let reading = Reading { volts, amps };
    check_macros!("Reading { volts: 4.20, amps: +0.2 }", "%v", reading);
    pr_assert_eq!(volts, Rounded(4.201, 2));
}

#[test]
fn the_float_may_be_behind_references() {
    let mut samples = [1.25_f32, -2.0];
    let print_all = || {
        let each = samples.iter();
        each.map(|sample| printk!("%d %v;", Rounded(sample, 1), Rounded(&sample, 2)))
            .sum()
    };
    assert_eq!(printed(print_all), "1.2 1.25;-2.0 -2.00;");
    check_macros!("-2", "%d", Rounded(&mut samples[1], 0));
}

#[test]
fn widths_and_flags_match_core_even_for_special_values() {
    let low_bit_nan = f64::from_bits(f64::INFINITY.to_bits() + 1);
    let special = [f64::INFINITY, f64::NAN, low_bit_nan];
    for magnitude in [0.0, 0.004, 21.5, 123_456_789.0].into_iter().chain(special) {
        for value in [magnitude, -magnitude] {
            let r = Rounded(value, 2);
            let expected = format!("{value:8.2}|{value:08.2}|{value:<8.2}|{value:+.2}");
            check_macros!(expected, "%8d|%08d|%-8d|%+d", r, r, r, r);
            let expected = format!("{value:+030.2}|{value:<+9.2}|{value:2.2}");
            check_macros!(expected, "%+030d|%+*d|%2d", r, -9, r, r);
            assert_eq!(
                format!("{r:9}|{r:é<9}|{r:*^9}|{r:>+9}|{r:<+09}|{r:.5}"),
                format!(
                    "{0:9.2}|{0:é<9.2}|{0:*^9.2}|{0:>+9.2}|{0:<+09.2}|{0:.2}",
                    value
                )
            );
        }
    }
    check_macros!(" 1.0|NaN", "% d|% d", Rounded(1.0, 1), Rounded(f32::NAN, 1));
}

/// Covers zero, the subnormals, the largest values, infinity, NaN, and the longest products.
#[test]
fn the_ends_of_every_exponent_are_exact() {
    for decimals in [0, 1, 9, 149, 255] {
        for first in (0..512).map(|exponent: u32| exponent << 23) {
            for bits in [first, first + 1, first.wrapping_sub(1)] {
                check_f32(f32::from_bits(bits), decimals);
            }
        }
    }
    for decimals in [2, 255] {
        for first in (0..=2048).map(|exponent: u64| exponent << 52) {
            for bits in [first, first.wrapping_sub(1)] {
                check_f64(f64::from_bits(bits), decimals);
            }
        }
    }
}

#[test]
fn a_carry_runs_through_every_digit() {
    for power in -12..23 {
        let bits = 10_f64.powi(power).to_bits();
        for decimals in 0..20 {
            for near in bits - 2..bits + 2 {
                check_f64(f64::from_bits(near), decimals);
            }
        }
    }
}

#[test]
fn equal_values_round_to_the_same_number() {
    assert_eq!(Rounded(4.199_f32, 2), Rounded(4.201, 2));
    assert_eq!(Rounded(-0.001, 2), Rounded(0.0, 2));
    assert_eq!(Rounded(f32::INFINITY, 2), Rounded(f32::INFINITY, 2));
    assert_ne!(Rounded(4.2, 2), Rounded(4.21, 2));
    assert_ne!(Rounded(4.2, 2), Rounded(14.2, 2));
    assert_ne!(Rounded(4.2, 2), Rounded(-4.2, 2));
    assert_ne!(Rounded(0.0, 2), Rounded(0.0, 3));
    assert_ne!(Rounded(f32::INFINITY, 2), Rounded(f32::NEG_INFINITY, 2));
    assert_ne!(Rounded(f32::INFINITY, 2), Rounded(0.0, 2));
    assert_ne!(Rounded(f32::NAN, 2), Rounded(f32::NAN, 2));
}

#[test]
fn it_returns_the_sinks_error() {
    let mut too_small = Fmt(heapless::String::<4>::new());
    assert!(Rounded(-0.05, 2).print(&mut too_small).is_err());
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 5000,
        rng_seed: RngSeed::Fixed(0x726F_756E),
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_f32_is_exact(bits: u32, few in 0..10_u8, many: u8) {
        check_f32(f32::from_bits(bits), few);
        check_f32(f32::from_bits(bits), many);
    }

    #[test]
    fn any_f64_is_exact(bits: u64, decimals: u8) {
        check_f64(f64::from_bits(bits), decimals);
    }

    #[test]
    fn an_f64_of_ordinary_size_is_exact(
        unit in -1.0..1.0_f64,
        power in -40..=64,
        decimals in 0..20_u8,
    ) {
        check_f64(unit * 2_f64.powi(power), decimals);
    }

    /// An odd multiple of `2^-(decimals + 1)` lies exactly halfway between two results.
    #[test]
    fn ties_and_their_neighbours_are_exact(half: u16, decimals in 0..30_u8) {
        let tie = (f32::from(half) + 0.5) / 2_f32.powi(decimals.into());
        for step in -1..=1 {
            check_f32(f32::from_bits(tie.to_bits().wrapping_add_signed(step)), decimals);
            let wide = f64::from(tie).to_bits().wrapping_add_signed(step.into());
            check_f64(f64::from_bits(wide), decimals);
        }
    }
}
