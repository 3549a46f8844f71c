//! What `%v` prints.
//!
//! Numbers, tuples, lists and enums are compared with `{:?}`. For the other types of `core`, the
//! expected text is written out, because `core` may reword their `Debug` output in any release.

use std::cell::Cell;
use std::convert::Infallible;
use std::net::Ipv4Addr;
use std::num::Wrapping;
use std::sync::atomic::{AtomicBool, AtomicI8, AtomicPtr, AtomicU32, AtomicU64, AtomicUsize};
use std::time::Duration;

use printk_runtime::{
    AnyValue, Arg, Fixed, FormatErrorKind, Print, check_format, pr_assert_eq, printk, vprintk,
};
use proptest::prelude::*;
use tests::{check_macros, printed};

#[derive(Print, Debug)]
enum Error<E> {
    Bus(E),
    Timeout,
}

/// Checks each value alone, behind a reference, and as a derived type's parameter.
macro_rules! prints {
    ($($value:expr => $expected:expr),* $(,)?) => {$({
        let (value, expected) = ($value, $expected);
        check_macros!(format!("<{expected}>"), "<%v>", value);
        check_macros!(expected, "%v", &value);
        check_macros!(format!("Bus({expected})"), "%v", Error::Bus(&value));
        let error = Error::Bus(value);
        check_macros!(format!("Bus({expected})"), "%s", error);
    })*};
}

/// Checks that each value prints what `{:?}` prints.
macro_rules! same {
    ($($value:expr),* $(,)?) => {
        prints!($($value => format!("{:?}", $value)),*)
    };
}

#[test]
fn any_value_that_a_field_may_be() {
    same!(
        -5,
        u128::MAX,
        true,
        'é',
        (),
        Some(1_u32),
        None::<&str>,
        [1_u8, 2],
        (1, "a\n")
    );
    same!(Ok::<u8, Error<u8>>(1), Err::<(), _>(Error::<u8>::Timeout));
    prints!(Wrapping(3) => "3");
    check_macros!(
        "\"a\" [1] \"b\" 4294967296 1.5",
        "%v %v %v %v %v",
        String::from("a"),
        vec![1],
        "b",
        4_294_967_296,
        Fixed(15, 1)
    );
}

#[test]
fn the_types_that_drivers_have() {
    let mut used_up = 1..=1;
    used_up.next();
    prints! {
        1..3 => "1..3",
        1.. => "1..",
        ..3 => "..3",
        ..=3 => "..=3",
        .. => "..",
        'a'..='z' => "'a'..='z'",
        used_up => "1..=1 (exhausted)",
        Cell::new(Some(2)) => "Cell { value: Some(2) }",
        Ok::<(), Infallible>(()) => "Ok(())",
        Ipv4Addr::new(192, 168, 0, 255) => "192.168.0.255",
        Duration::MAX => "18446744073709551615.999999999s",
        AtomicBool::new(true) => "true",
        AtomicI8::new(-1) => "-1",
        AtomicU32::new(2) => "2",
        AtomicU64::new(3) => "3",
        AtomicUsize::new(4) => "4",
        AtomicPtr::<Error<f32>>::new(std::ptr::without_provenance_mut(0x2c)) => "0x2c",
    }
}

#[test]
#[allow(invalid_from_utf8, reason = "the errors are what is wanted")]
fn the_errors_of_core() {
    prints! {
        u8::try_from(300) => "Err(TryFromIntError(()))",
        <[u8; 2]>::try_from(&[1_u8][..]) => "Err(TryFromSliceError(()))",
        std::str::from_utf8(b"ab\xFF") => "Err(Utf8Error { valid_up_to: 2, error_len: Some(1) })",
        std::str::from_utf8(b"\xE2\x82") => "Err(Utf8Error { valid_up_to: 0, error_len: None })",
        std::fmt::Error => "Error",
        [1, 2, 3].map(|number| number.cmp(&2_u8)) => "[Less, Equal, Greater]",
    }
    for (text, kind) in [
        ("", "Empty"),
        ("x", "InvalidDigit"),
        ("300", "PosOverflow"),
        ("-300", "NegOverflow"),
        ("0", "Zero"),
    ] {
        let parsed = text.parse::<std::num::NonZeroI8>();
        prints!([parsed] => format!("[Err(ParseIntError {{ kind: {kind} }})]"));
    }
}

#[test]
fn infallible_meets_a_drivers_bound() {
    fn report<E: Print>(result: &Result<u8, Error<E>>) -> usize {
        printk!("%v", result)
    }
    assert_eq!(printed(|| report::<Infallible>(&Ok(1))), "Ok(1)");
}

#[test]
fn generic_code_bounds_a_value_by_any_value() {
    fn show<T: AnyValue + PartialEq>(value: T) -> String {
        pr_assert_eq!(value, value);
        let shown = printed(|| printk!("%v|%3v|%v|", value, &value, Some(&value)));
        shown + &printed(|| printk!("%s", Error::Bus(value)))
    }
    #[derive(Print, PartialEq)]
    struct Pin(u8);
    assert_eq!(show(5_u8), "5|  5|Some(5)|Bus(5)");
    assert_eq!(show("a"), r#""a"|"a"|Some("a")|Bus("a")"#);
    assert_eq!(show(Some(1)), "Some(1)|Some(1)|Some(Some(1))|Bus(Some(1))");
    assert_eq!(show(Pin(2)), "Pin(2)|Pin(2)|Some(Pin(2))|Bus(Pin(2))");
    assert_eq!(show::<&Pin>(&Pin(2)), show(Pin(2)));
}

#[test]
fn a_width_pads_the_whole_value() {
    let value = Some([1, 2]);
    check_macros!(
        "  Some([1, 2])|Some([1, 2]) |  7|\"a\" |Some([1, 2])",
        "%14v|%-13v|%*v|%*v|%2v",
        value,
        value,
        3,
        7,
        -4,
        "a",
        value
    );
}

#[test]
fn its_type_may_be_inferred_later() {
    let print = |value, text| printk!("%v %.3s", value, text);
    assert_eq!(
        printed(|| print(Error::Bus(1_u8), Error::<u8>::Timeout)),
        "Bus(1) Tim"
    );
}

#[test]
fn a_format_known_at_run_time_echoes_it() {
    let one = [Arg::from(1)];
    assert_eq!(printed(|| vprintk("%v %d", &one)), "%v %d");
    assert_eq!(
        check_format("%v", &one).unwrap_err().kind(),
        FormatErrorKind::UnknownConversion
    );
}

/// Writes `duration` in the largest unit that it fills, with no trailing zeros after the point.
fn duration_text(duration: Duration) -> String {
    let nanoseconds = duration.as_nanos();
    let (places, unit) = match nanoseconds {
        1_000_000_000.. => (9, "s"),
        1_000_000.. => (6, "ms"),
        1_000.. => (3, "µs"),
        _ => (0, "ns"),
    };
    let digits = nanoseconds.to_string();
    let (whole, fraction) = digits.split_at(digits.len() - places);
    match fraction.trim_end_matches('0') {
        "" => format!("{whole}{unit}"),
        fraction => format!("{whole}.{fraction}{unit}"),
    }
}

proptest! {
    #[test]
    fn any_duration(seconds in prop_oneof![Just(0), any::<u64>()], digits in 0..1_000_000_000_u32, high in 0..10_u32, low in 0..10_u32) {
        let nanoseconds = digits % 10_u32.pow(high) / 10_u32.pow(low) * 10_u32.pow(low);
        for duration in [Duration::new(seconds, nanoseconds), Duration::new(seconds, digits)] {
            prints!(duration => duration_text(duration));
        }
    }
}
