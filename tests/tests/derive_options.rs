//! The derive's attributes, and generated definitions that `derive(Debug)` takes too.

#![forbid(non_snake_case)]
#![deny(deprecated)]
#![allow(dead_code, reason = "`Debug` does not count as a use")]

use std::marker::PhantomData;

use printk_runtime::{Fixed, Print};
use tests::check_macros;

/// Neither `Print` nor `Debug`.
struct Marker;

/// A HAL's type: it has only `Debug`, whatever its parameter.
struct Foreign<M>(PhantomData<M>);

impl<M> std::fmt::Debug for Foreign<M> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("Foreign")
    }
}

#[test]
fn a_field_may_use_its_debug_or_be_skipped() {
    #[derive(Print)]
    struct Driver<'a, M, B, T: ?Sized> {
        #[print(skip)]
        bus: B,
        #[print(Debug)]
        pin: Foreign<M>,
        #[print(Debug)]
        name: &'a T,
        #[print(Debug)]
        volts: f32,
    }
    #[derive(Print)]
    enum Partly<B> {
        Tuple(#[print(skip)] B, u8, #[print(skip)] B),
        Nothing {
            #[print(skip)]
            bus: B,
        },
    }
    #[derive(Print)]
    #[repr(C, packed)]
    struct Packed(#[print(skip)] Marker, #[print(Debug)] f64);

    let driver = Driver {
        bus: Marker,
        pin: Foreign::<Marker>(PhantomData),
        name: "a",
        volts: 1.5,
    };
    check_macros!(
        "Driver { pin: Foreign, name: \"a\", volts: 1.5 }",
        "%v",
        driver
    );
    check_macros!(
        "Tuple(1) Nothing Packed(2.0)",
        "%v %v %v",
        Partly::Tuple(Marker, 1, Marker),
        Partly::Nothing { bus: Marker },
        Packed(Marker, 2.0)
    );
}

#[test]
fn bounds_may_be_written_out() {
    trait Bus {
        type Error;
    }
    impl Bus for Marker {
        type Error = u8;
    }
    #[derive(Print)]
    struct Pin<M>(u8, PhantomData<fn(M)>);
    #[derive(Print)]
    #[print(bound(Pin<M>: Print))]
    struct Led<M> {
        pin: Pin<M>,
    }
    #[derive(Print)]
    struct Inner<B: Bus>(B::Error);
    #[derive(Print)]
    #[print(crate = printk_runtime, bound(Inner<B>: Print,))]
    struct Outer<B: Bus>(Inner<B>);
    #[derive(Print)]
    #[print(bound())]
    struct Unbounded<M>(Option<Pin<M>>);

    let led = Led::<Marker> {
        pin: Pin(1, PhantomData),
    };
    check_macros!(
        format!(
            "Led {{ pin: Pin(1, PhantomData<{}>) }}",
            std::any::type_name::<fn(Marker)>()
        ),
        "%s",
        led
    );
    check_macros!(
        "Outer(Inner(2)) Unbounded(None)",
        "%s %s",
        Outer::<Marker>(Inner(2)),
        Unbounded::<Marker>(None)
    );
}

#[test]
fn a_parameter_takes_what_its_fields_format_does() {
    #[derive(Print)]
    struct Text<T>(#[print("%-6s")] T);
    #[derive(Print)]
    struct Borrowed<'a, T: ?Sized>(#[print("%.2s")] Option<&'a T>, #[print("%5v")] &'a T);
    #[derive(Print)]
    struct Numbers<T, U, P>(#[print("%+d")] T, #[print("%d")] Fixed<U>, #[print("%p")] P);

    check_macros!(
        "Text(a     ) Text(true  ) Text(0.1   )",
        "%s %s %s",
        Text("a"),
        Text(Some(true)),
        Text(Fixed(1, 1))
    );
    check_macros!("Borrowed(ab,   \"c\")", "%s", Borrowed(Some("abc"), "c"));
    check_macros!(
        "Numbers(+0.1, 0.2, 0x3)",
        "%s",
        Numbers(Fixed(1, 1), Fixed(2, 1), 3_usize)
    );
}

#[test]
#[allow(
    clippy::pedantic,
    clippy::repr_packed_without_abi,
    reason = "generated"
)]
fn generated_definitions_print_as_debug_does() {
    include!(concat!(env!("OUT_DIR"), "/definitions.rs"));
}
