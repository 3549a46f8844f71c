//! What the feature `debug-fallback` prints, and what it leaves as it was.

#![cfg(test)]

use std::collections::BTreeMap;
use std::fmt::{self, Debug, Formatter};
use std::panic::{AssertUnwindSafe, catch_unwind};

use embedded_hal::i2c::{self, ErrorKind, NoAcknowledgeSource};
use printk_runtime::{
    AnyValue, Fixed, Print, Rounded, Sink, capture, fprintk, pr_assert_eq, pr_unwrap, printk,
    snprintk,
};

const NACK: ErrorKind = ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data);

/// Prints one thing by `Print` and another by `Debug`.
struct Both;

impl Print for Both {
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
        fprintk!(sink, "own")
    }
}

impl Debug for Both {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str("debug")
    }
}

#[derive(Print)]
struct OnlyPrint(u8);

macro_rules! assert_as_debug {
    ($($value:expr),* $(,)?) => {$({
        let expected = format!("<{:?}>", $value);
        let mut count = 0;
        assert_eq!(capture(|| count = printk!("<%v>", $value)), expected);
        assert_eq!(count, expected.len());
    })*};
}

/// The line of the assertion that fails in `body`, without its prefix.
fn failure<R>(body: impl FnOnce() -> R) -> String {
    let line = capture(|| assert!(catch_unwind(AssertUnwindSafe(body)).is_err()));
    line.split_once("] ").unwrap().1.to_owned()
}

#[test]
fn other_crates_values_print_by_debug() {
    let erased: &dyn Debug = &NACK;
    assert_as_debug!(
        NACK,
        &NACK,
        Err::<u8, _>(NACK),
        Ok::<u8, ErrorKind>(7),
        &Ok::<_, u8>(NACK),
        Err::<ErrorKind, _>(NACK),
        Some(NACK),
        [(1, NACK)],
        Box::new(5),
        Box::<str>::from("a"),
        vec![NACK],
        BTreeMap::from([(1, "a")]),
        erased,
    );
    assert_eq!(capture(|| printk!("%v", *erased)), "NoAcknowledge(Data)");
}

#[test]
fn a_width_and_a_buffer_work_as_for_any_value() {
    let mut buffer = [0; 10];
    let bus = ErrorKind::Bus;
    assert_eq!(snprintk!(&mut buffer, "%5v|%-5v|", bus, bus), 12);
    assert_eq!(&buffer, b"  Bus|Bus\0");
}

#[test]
fn a_print_impl_is_preferred_to_debug() {
    fn bound_by_both<T: AnyValue + Debug>(value: &T) {
        printk!("%v", *value);
    }
    let printed = capture(|| printk!("%v %v %v", Both, &[Some(Both)], Ok::<_, Both>(Both)));
    assert_eq!(printed, "own [Some(own)] Ok(own)");
    assert_eq!(capture(|| bound_by_both(&Both)), "own");
    assert_eq!(capture(|| printk!("%v", "\u{200b}")), "\"\u{200b}\"");
}

#[test]
fn one_side_of_a_result_keeps_its_print_impl() {
    let results: [Result<OnlyPrint, _>; 2] = [Ok(OnlyPrint(1)), Err(ErrorKind::Bus)];
    let printed = capture(|| printk!("%v %v", results[0], &results[1]));
    assert_eq!(printed, "Ok(OnlyPrint(1)) Err(Bus)");
    let printed = capture(|| printk!("%v", Err::<ErrorKind, _>(Both)));
    assert_eq!(printed, "Err(own)");
}

#[test]
fn a_generic_driver_prints_its_bus_error() {
    fn report<E: i2c::Error>(result: Result<u8, E>) -> u8 {
        printk!("[] %v: ", result);
        pr_unwrap!(result)
    }
    assert_eq!(capture(|| report(Ok::<_, ErrorKind>(3))), "[] Ok(3): ");
    let line = failure(|| report(Err(ErrorKind::Overrun)));
    assert_eq!(
        line,
        "Err(Overrun): [ERROR fallback] unwrap failed: result: Overrun\n"
    );
}

#[test]
fn a_type_may_be_inferred_late() {
    let wide = 0xD800_u32;
    let line = failure(|| {
        let character: char = pr_unwrap!(wide.try_into());
        character
    });
    let error = char::try_from(wide).unwrap_err();
    assert_eq!(line, format!("unwrap failed: wide.try_into(): {error:?}\n"));
    let narrow: u16 = pr_unwrap!(wide.try_into());
    assert_eq!(narrow, 0xD800);

    let mut last = None;
    let printed = capture(|| {
        for _ in 0..2 {
            printk!("%v ", last);
            last = Some(ErrorKind::Bus);
        }
    });
    assert_eq!(printed, "None Some(Bus) ");
}

/// Each of these calls compiles without the feature, so it must print the same text with it.
#[test]
fn a_print_impl_still_infers_the_type_of_a_literal() {
    #[derive(Debug)]
    struct Mv<T>(T);

    impl<T> Mv<T> {
        fn new(value: T) -> Self {
            Self(value)
        }
    }

    impl Print for Mv<u32> {
        fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
            fprintk!(sink, "%u mV", self.0)
        }
    }

    assert_eq!(capture(|| printk!("%v", Mv(3300))), "3300 mV");
    assert_eq!(capture(|| printk!("%6v", &Mv::new(1 + 2))), "  3 mV");
    let printed = capture(|| printk!("%v", (Some(Mv(1)), [Mv(2), Mv(2)], 0..3)));
    assert_eq!(printed, "(Some(1 mV), [2 mV, 2 mV], 0..3)");
    assert_eq!(capture(|| printk!("%v", Mv(5_u8))), "Mv(5)");

    // A variable's type may come from a later line, so the `Print` impl must not decide it.
    let later = Mv(6);
    assert_eq!(capture(|| printk!("%v", Some(&later))), "Some(Mv(6))");
    assert_eq!(later.0, 6_u16);
}

#[test]
fn a_derived_field_takes_the_same_impl_as_an_argument() {
    #[derive(Print)]
    struct Fields(
        Result<OnlyPrint, ErrorKind>,
        Result<ErrorKind, Both>,
        #[print("%5v")] Both,
        (Both, ErrorKind),
    );

    let bus = ErrorKind::Bus;
    let fields = Fields(Ok(OnlyPrint(1)), Err(Both), Both, (Both, bus));
    assert_eq!(
        capture(|| printk!("%v", fields)),
        "Fields(Ok(OnlyPrint(1)), Err(own),   own, (debug, Bus))"
    );
}

#[test]
fn a_skipped_field_is_printed_by_an_outer_types_debug() {
    #[derive(Debug, Print)]
    struct Login {
        user: u8,
        #[print(skip)]
        #[allow(dead_code, reason = "`Debug` does not count as a use")]
        pin: u16,
    }

    let login = Box::new(Login { user: 1, pin: 1234 });
    assert_eq!(capture(|| printk!("%v", *login)), "Login { user: 1 }");
    assert_eq!(capture(|| printk!("%v", login)), format!("{login:?}"));
}

#[test]
fn an_assertion_shows_both_sides() {
    let (found, wanted) = (ErrorKind::Bus, ErrorKind::Other);
    assert_eq!(
        failure(|| pr_assert_eq!(found, wanted)),
        "assertion failed: found == wanted (Bus != Other)\n"
    );
}

#[test]
fn a_derived_type_holds_them() {
    #[derive(Print)]
    struct Driver<'a>(Both, Option<ErrorKind>, &'a dyn Debug);

    #[derive(Print)]
    #[print(bound(E: Debug))]
    struct Bound<E>(E, Both);

    #[derive(Debug, Print)]
    struct Whole<E>(E);

    let bus = ErrorKind::Bus;
    let driver = Driver(Both, Some(bus), &1);
    assert_eq!(
        capture(|| printk!("%s %s", driver, Bound(bus, Both))),
        "Driver(own, Some(Bus), 1) Bound(Bus, own)"
    );
    assert_eq!(
        capture(|| printk!("%v %v", Whole(bus), Whole(Both))),
        "Whole(Bus) Whole(own)"
    );
}

#[test]
fn generic_code_prints_a_fixed_by_debug() {
    fn show<T: Debug>(bare: &Fixed<T>, inside: Option<Fixed<T>>) {
        printk!("%v %v", bare, inside);
        drop(inside);
    }
    let printed = capture(|| show(&Fixed(15, 1), Some(Fixed(7, 2))));
    assert_eq!(printed, "Fixed(15, 1) Some(Fixed(7, 2))");
}

#[test]
fn a_wrapper_of_numbers_is_not_refused() {
    let (volts, bus) = (Rounded(0.25_f32, 1), ErrorKind::Bus);
    let printed = capture(|| printk!("%v %v", Rounded(Box::new(0.25), 1), [Fixed(15, 1)]));
    assert_eq!(printed, "0.2 [1.5]");
    let printed = capture(|| printk!("%v %v", Ok::<_, ErrorKind>(volts), (volts, bus)));
    assert_eq!(printed, "Ok(0.2) (Rounded(0.25, 1), Bus)");
}
