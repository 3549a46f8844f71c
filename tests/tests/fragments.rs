//! A fragment of a caller's `macro_rules!` means what it means in `println!`.

use printk_runtime::{Fmt, capture, fprintk, printk, snprintk};

macro_rules! as_in_println {
    ($($value:tt)*) => {
        assert_eq!(
            capture(|| printk!("%d", $($value)*)),
            format!("{}", $($value)*),
            "{}",
            stringify!($($value)*)
        )
    };
}

#[derive(Clone, Copy)]
struct Pair<T = i32> {
    low: T,
    high: T,
}

fn twice(value: i32) -> i32 {
    value * 2
}

#[test]
fn an_expression_keeps_its_grouping() {
    macro_rules! doubled {
        ($e:expr) => {
            printk!("%d", $e * 2)
        };
    }
    assert_eq!(capture(|| doubled!(3 + 4)), "14");
}

#[test]
#[allow(clippy::all, clippy::pedantic, reason = "generated")]
fn every_shape_in_every_place() {
    include!(concat!(env!("OUT_DIR"), "/fragments.rs"));
}

#[test]
fn a_fragment_is_called_indexed_or_reached_into_as_a_whole() {
    macro_rules! check {
        ($function:expr, $array:expr, $pair:expr, $range:expr, $condition:expr) => {
            as_in_println!($function(2));
            as_in_println!($array[1]);
            as_in_println!($pair.high);
            as_in_println!($range.count());
            as_in_println!(i32::from(!$condition));
            as_in_println!(if $condition { 1 } else { 2 });
        };
    }
    let functions = Pair::<fn(i32) -> i32> {
        low: twice,
        high: twice,
    };
    let (array, pair) = (&[1, 2], &Pair { low: 1, high: 2 });
    check!(
        functions.low,
        *array,
        *pair,
        1..4,
        pair.low == 1 || pair.high == 1
    );
    check!(|x| x + 1, &[1, 2], &pair, 1..=4, Pair { ..*pair }.low > 3);
}

#[test]
fn other_kinds_of_fragment_work_too() {
    macro_rules! check {
        ($Type:ty, $Object:ty, $path:path, $pattern:pat, $statement:stmt, $block:block, $label:lifetime) => {
            as_in_println!(i32::from(7_u16 as $Type < 8));
            as_in_println!(size_of::<&$Object>());
            as_in_println!($path(7).0);
            as_in_println!(if let found @ $pattern = 2 { found } else { 0 });
            as_in_println!({ $statement 1 });
            as_in_println!($block * 2);
            as_in_println!($label: { if twice(1) == 2 { break $label 3; } 4 });
        };
    }
    check!(u16, dyn Send + Sync, std::num::Wrapping<i32>, 1 | 2, _ = 1, { 3 + 4 }, 'outer);
}

#[test]
fn a_destination_keeps_its_grouping() {
    macro_rules! write_to {
        ($buffer:expr, $at:expr, $sinks:expr) => {
            snprintk!(&mut $buffer[$at * 2..], "%u", 7);
            fprintk!($sinks.high, "%u", 8).unwrap();
        };
    }
    let buffer = &mut [b'-'; 6];
    let sinks = &mut Pair {
        low: Fmt(String::new()),
        high: Fmt(String::new()),
    };
    write_to!(*buffer, 1 + 1, *sinks);
    assert_eq!(
        (&*buffer, &*sinks.low.0, &*sinks.high.0),
        (b"----7\0", "", "8")
    );
}
