//! A `Rounded` of several floats prints as `{:.N?}` does, and compares element by element.

use std::cell::Cell;

use printk_runtime::{AnyValue, Print, Rounded, capture, pr_assert_eq, printk};
use proptest::prelude::*;
use tests::check_macros;

proptest! {
    #[test]
    fn every_shape_prints_as_debug_does(
        single in prop::num::f32::ANY,
        double in -1e15..1e15_f64,
        matrix: [[Option<f32>; 2]; 2],
        list in prop::collection::vec(-1e6_f32..1e6, 0..4),
        decimals in 0..6_u8,
    ) {
        macro_rules! check {
            ($($value:expr),*) => {$(
                let expected = format!("{:.*?}", decimals.into(), $value);
                check_macros!(expected, "%v", Rounded($value, decimals));
            )*};
        }
        let owned = heapless::Vec::<f32, 4>::from_slice(&list).unwrap();
        let boxed = Box::new(double);
        check!(&&single, list.first(), matrix, &matrix, &list[..], &list, list.clone(), &owned);
        check!((single, double, (Box::new(single),)), Box::new(single), &boxed, Box::new([double]));
        check!(Ok::<f32, f64>(single), Err::<f32, f64>(double), single..single, Cell::new(double));
    }
}

#[test]
fn literals_need_no_suffix_and_a_width_pads_the_whole_value() {
    check_macros!("[0.33, 2.00]", "%v", Rounded([1.0_f32 / 3.0, 2.0], 2));
    let pair = (4.25, Some(0.5));
    check_macros!("  (4.2, Some(0.5))", "%18v", Rounded(pair, 1));
    check_macros!("Some([0.5])", "%v", Some(Rounded(vec![0.5], 1)));
}

#[test]
fn a_derived_type_and_generic_code_take_it() {
    #[derive(Print)]
    struct Sample<T> {
        tilt: Rounded<[f32; 2]>,
        history: Option<Rounded<Vec<f64>>>,
        peak: Rounded<Box<f32>>,
        extra: T,
    }
    fn show(value: &impl AnyValue) -> String {
        capture(|| printk!("%v", *value))
    }

    let sample = Sample {
        tilt: Rounded([0.0, -9.81], 1),
        history: Some(Rounded(vec![0.126], 2)),
        peak: Rounded(Box::new(7.0), 0),
        extra: Rounded((1.0_f32, Some(2.0_f64)), 1),
    };
    assert_eq!(
        show(&sample),
        "Sample { tilt: [0.0, -9.8], history: Some([0.13]), peak: 7, extra: (1.0, Some(2.0)) }"
    );
    assert_eq!(show(&Rounded(&[0.25_f32, 1.0][..], 1)), "[0.2, 1.0]");
}

#[test]
fn values_are_equal_if_they_print_the_same_numbers() {
    let slice = |floats: &'static [f32], decimals| Rounded(floats, decimals);
    assert_eq!(slice(&[0.334, -0.001], 2), slice(&[0.326, 0.0], 2));
    assert_ne!(slice(&[0.334], 2), slice(&[0.336], 2));
    assert_ne!(slice(&[1.0], 2), slice(&[1.0, 1.0], 2));
    assert_ne!(slice(&[], 1), slice(&[], 2));
    assert_ne!(slice(&[f32::NAN], 2), slice(&[f32::NAN], 2));
    assert_eq!(Rounded((1.04, Some(2.0)), 1), Rounded((1.0, Some(2.04)), 1));
    assert_ne!(Rounded(Some(0.0), 1), Rounded(None, 1));
}

#[test]
fn a_failed_assertion_shows_the_rounded_values() {
    let (left, right) = (Rounded([1.0 / 3.0, 2.0], 2), Rounded([0.34, 2.0], 2));
    let printed = capture(|| std::panic::catch_unwind(|| pr_assert_eq!(left, right)));
    assert!(
        printed.contains("[0.33, 2.00] != [0.34, 2.00]"),
        "{printed}"
    );
}
