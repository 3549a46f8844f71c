//! `#[print(decimals = N)]` prints a field as `{:.N?}` does.

#![allow(dead_code, reason = "`Debug` does not count as a use")]

use core::marker::PhantomData;
use core::ops::Deref;

use printk_runtime::{Print, Rounded, Sink, fprintk};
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

#[test]
fn the_attribute_on_a_type_is_the_default_for_each_field_that_holds_floats() {
    #[derive(Print)]
    #[print(decimals = 1)]
    struct Vector<T>(#[print(decimals = 0)] T);
    #[derive(Print)]
    #[print(decimals = 2)]
    struct Sample<'a> {
        id: u8,
        volts: f32,
        tilt: Option<[core::primitive::f64; 2]>,
        history: &'a [(f32, Box<f32>)],
        #[print(decimals = 0)]
        celsius: f32,
        #[print(Debug)]
        exact: f32,
        #[print(skip)]
        hidden: f32,
        #[print("%v")]
        speed: Vector<f32>,
        wrapped: (Rounded<f32>, u8),
        unit: PhantomData<f32>,
        source: *const f32,
    }

    let sample = Sample {
        id: 7,
        volts: 4.2,
        tilt: Some([0.0, -9.806]),
        history: &[(1.0, Box::new(2.0))],
        celsius: 21.4,
        exact: 0.125,
        hidden: 1.0,
        speed: Vector(3.2),
        wrapped: (Rounded(0.5, 3), 1),
        unit: PhantomData,
        source: core::ptr::null(),
    };
    check_macros!(
        "Sample { id: 7, volts: 4.20, tilt: Some([0.00, -9.81]), history: [(1.00, 2.00)], \
         celsius: 21, exact: 0.125, speed: Vector(3), wrapped: (0.500, 1), \
         unit: PhantomData<f32>, source: 0x0 }",
        "%v",
        sample
    );
}

#[test]
fn the_attribute_on_an_enum_reaches_every_variant() {
    macro_rules! generate {
        ($Type:ty, $decimals:expr) => {
            #[derive(Print)]
            #[print(crate = printk_runtime, decimals = $decimals)]
            enum Reading {
                Supply { volts: $Type, channel: u8 },
                Climate(f32, f64),
            }
        };
    }
    generate!(f32, 1);

    let supply = Reading::Supply {
        volts: 4.24,
        channel: 1,
    };
    check_macros!("Supply { volts: 4.2, channel: 1 }", "%v", supply);
    check_macros!("Climate(21.0, 0.2)", "%v", Reading::Climate(21.0, 0.25));
}

#[test]
fn the_attribute_on_a_type_leaves_a_print_type_its_own_text() {
    struct Volts<T>(T);

    impl Print for Volts<f32> {
        fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
            fprintk!(sink, "%d V", Rounded(self.0, 1))
        }
    }

    impl<T> Deref for Volts<T> {
        type Target = T;

        fn deref(&self) -> &T {
            &self.0
        }
    }

    #[derive(Print)]
    struct Gain<T>(#[print(decimals = 0)] T);
    #[derive(Print)]
    #[print(decimals = 2)]
    struct Supply<'a>(
        Volts<f32>,
        Option<&'a [Volts<f32>]>,
        (f32, Gain<f32>),
        Volts<f64>,
        #[print(decimals = 3)] Volts<f32>,
    );

    let (rails, pair) = ([Volts(5.0)], (0.5, Gain(2.0)));
    let supply = Supply(Volts(3.3), Some(&rails), pair, Volts(1.8), Volts(1.2));
    check_macros!(
        "Supply(3.3 V, Some([5.0 V]), (0.50, Gain(2)), 1.80, 1.200)",
        "%v",
        supply
    );
}
