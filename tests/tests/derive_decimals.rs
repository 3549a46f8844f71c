//! `#[print(decimals = N)]` prints a field as `{:.N?}` does.

#![allow(dead_code, reason = "`Debug` does not count as a use")]

use printk_runtime::Print;
use proptest::prelude::*;
use tests::check_macros;

#[derive(Debug, Print)]
struct Shapes<'a> {
    #[print(decimals = 3)]
    single: f32,
    #[print(decimals = 3)]
    double: f64,
    #[print(decimals = 3)]
    borrowed: &'a &'a f32,
    #[print(decimals = 3)]
    optional: Option<&'a f32>,
    #[print(decimals = 3)]
    matrix: [[Option<f32>; 2]; 2],
    #[print(decimals = 3)]
    slice: &'a [f32],
    #[print(decimals = 3)]
    owned: heapless::Vec<f32, 4>,
    #[print(decimals = 3)]
    tuple: (f32, f64, (Box<f32>,)),
}

proptest! {
    #[test]
    fn every_shape_prints_as_debug_does(
        single in prop::num::f32::ANY,
        double in -1e15..1e15,
        matrix: [[Option<f32>; 2]; 2],
        list in prop::collection::vec(-1e6_f32..1e6, 0..4),
    ) {
        let shapes = Shapes {
            single,
            double,
            borrowed: &&single,
            optional: list.first(),
            matrix,
            slice: &list,
            owned: heapless::Vec::from_slice(&list).unwrap(),
            tuple: (single, double, (Box::new(single),)),
        };
        check_macros!(format!("{shapes:.3?}"), "%v", shapes);
    }
}

#[test]
fn each_field_has_its_own_number_of_decimals() {
    #[derive(Print)]
    enum Reading {
        Supply {
            #[print(decimals = 2)]
            volts: f32,
            channel: u8,
        },
        Climate(#[print(decimals = 0)] f32, #[print(decimals = 12)] f64),
    }

    let supply = Reading::Supply {
        volts: 4.2,
        channel: 1,
    };
    check_macros!("Supply { volts: 4.20, channel: 1 }", "%v", supply);
    check_macros!(
        "  Climate(22, 0.250000000000)",
        "%29s",
        Reading::Climate(21.5, 0.25)
    );
}

#[test]
fn a_generic_packed_or_generated_type_takes_the_attribute() {
    #[derive(Print)]
    struct Generic<'a, T>(
        #[print(decimals = 1)] T,
        #[print(decimals = 2)] Option<&'a [T]>,
    );
    #[derive(Print)]
    #[repr(C, packed)]
    struct Packed(u8, #[print(decimals = 1)] [f32; 2]);
    macro_rules! generate {
        ($Type:ty, $decimals:expr) => {
            #[derive(Print)]
            struct Generated(#[print(decimals = $decimals)] $Type);
        };
    }
    generate!(f32, 4);

    check_macros!(
        "Generic(0.5, Some([1.00]))",
        "%v",
        Generic(0.5_f32, Some(&[1.0]))
    );
    check_macros!("Generic(-0.0, None)", "%s", Generic(-0.01, None));
    check_macros!(
        "Packed(1, [NaN, inf])",
        "%v",
        Packed(1, [f32::NAN, f32::INFINITY])
    );
    check_macros!("Generated(0.1000)", "%v", Generated(0.1));
}
