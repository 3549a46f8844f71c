//! `%v`, held to what `{:?}` prints.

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
macro_rules! same {
    ($($value:expr),* $(,)?) => {$({
        let value = $value;
        check_macros!(format!("<{value:?}>"), "<%v>", value);
        check_macros!(format!("{value:?}"), "%v", &value);
        check_macros!(format!("{:?}", Error::Bus(&value)), "%v", Error::Bus(&value));
        let error = Error::Bus(value);
        check_macros!(format!("{error:?}"), "%s", error);
    })*};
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
    same!(
        Ok::<u8, Error<u8>>(1),
        Err::<(), _>(Error::<u8>::Timeout),
        Wrapping(3)
    );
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
    same!(
        1..3,
        1..,
        ..3,
        ..=3,
        ..,
        'a'..='z',
        used_up,
        Cell::new(Some(2))
    );
    same!(
        Ok::<(), Infallible>(()),
        Ipv4Addr::new(192, 168, 0, 255),
        Duration::MAX
    );
    same!(
        AtomicBool::new(true),
        AtomicI8::new(-1),
        AtomicU32::new(2),
        AtomicU64::new(3),
        AtomicUsize::new(4)
    );
    same!(AtomicPtr::<Error<f32>>::new(std::ptr::dangling_mut()));
}

#[test]
#[allow(invalid_from_utf8, reason = "the errors are what is wanted")]
fn the_errors_of_core() {
    same!(
        u8::try_from(300),
        <[u8; 2]>::try_from(&[1_u8][..]),
        std::str::from_utf8(b"ab\xFF"),
        std::str::from_utf8(b"\xE2\x82"),
        ["", "x", "300", "-300", "0"].map(str::parse::<std::num::NonZeroI8>),
        std::fmt::Error,
        [1, 2, 3].map(|number| number.cmp(&2_u8)),
    );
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

proptest! {
    #[test]
    fn any_duration(seconds in prop_oneof![Just(0), any::<u64>()], digits in 0..1_000_000_000_u32, high in 0..10_u32, low in 0..10_u32) {
        let nanoseconds = digits % 10_u32.pow(high) / 10_u32.pow(low) * 10_u32.pow(low);
        same!(Duration::new(seconds, nanoseconds), Duration::new(seconds, digits));
    }
}
