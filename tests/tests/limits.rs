//! The limits, at their edges.

use std::sync::atomic::{AtomicUsize, Ordering};

use printk_runtime::{Arg, printk, set_output_char, vprintk, vsnprintk};
use tests::{Wire, check, check_macros, printed};

fn spaces(count: usize) -> String {
    " ".repeat(count)
}

#[test]
fn written_fields_reach_4095() {
    check!(spaces(4094) + "1", "%4095d", 1);
    check!(format!("-{}1", "0".repeat(4094)), "%.4095d", -1);
    check!(format!("a{}", spaces(4094)), "%-4095s", "a");
}

#[test]
fn stars_are_clamped() {
    let (right, left) = (spaces(4094) + "1", format!("1{}", spaces(4094)));
    check!(right, "%*d", 4095, 1);
    check!(right, "%*d", 4096, 1);
    check!(right, "%*d", u32::MAX, 1);
    check!(right, "%*d", 1_u64 << 32, 1);
    check!(right, "%*d", usize::MAX, 1);
    check!(right, "%-*d", i32::MIN, 1);
    check!(left, "%*d", -4096, 1);
    check!(left, "%*d", i32::MIN, 1);
    check!(left, "%*d", i64::MIN, 1);
    check!("1  ", "%*d", -3_i64, 1);
    check_macros!(left, "%*d", i128::MIN, 1);
    check!("0".repeat(4095), "%.*d", i32::MAX, 0);
    check!("1|", "%.*d|%.*s", i32::MIN, 1, i32::MIN, "a");
    check!("00".repeat(4095), "%*D", i32::MIN, &[0_u8; 5000], "");
}

#[test]
fn the_precision_of_a_string_has_no_limit() {
    let long = "x".repeat(70_000);
    check!(long[..66_000], "%.66000s", &long);
    check!(long[..66_000], "%.*s", 66_000, &long);
    check!(long, "%.99999999999999999999s", &long);
    check!(long, "%.*s", u64::MAX, &long);
}

#[test]
fn a_call_with_400_arguments_and_40_kb_of_text_prints() {
    let lines: Vec<_> = (0..400)
        .map(|number| format!("{}\n{number}", "x".repeat(99)))
        .collect();
    let print = || include!(concat!(env!("OUT_DIR"), "/huge.rs"));
    assert_eq!(printed(print), lines.concat());
}

/// No clock: at this length, time that grew with its square would be hours.
#[test]
fn long_formats_finish() {
    const LENGTH: usize = 2_000_000;
    for (format, expected) in [
        ("%%".repeat(LENGTH), LENGTH),
        (format!("%{}d", "0-l".repeat(LENGTH)), 1),
        (format!("%.{}1d", "0".repeat(LENGTH)), 1),
        (format!("%{}", "9".repeat(LENGTH)), LENGTH + 1),
    ] {
        assert_eq!(
            vsnprintk(&mut [], format.as_bytes(), &[Arg::from(1)]),
            expected
        );
    }
}

#[test]
fn stack_use_does_not_depend_on_the_input() {
    static DEEPEST: AtomicUsize = AtomicUsize::new(0);
    extern "C" fn note_depth(byte: u8) {
        DEEPEST.fetch_min(
            std::hint::black_box(&raw const byte).addr(),
            Ordering::Relaxed,
        );
    }
    #[inline(never)]
    fn deepest(repeats: usize, width: i32, value: u64) -> usize {
        DEEPEST.store(usize::MAX, Ordering::Relaxed);
        let arguments = [width.into(), value.into(), value.into()].repeat(repeats);
        vprintk("%*llu %llb\n".repeat(repeats), &arguments);
        printk!("%*llu %llu %llx\n", width, value, value, value);
        DEEPEST.load(Ordering::Relaxed)
    }
    let _wire = Wire::claim();
    set_output_char(Some(note_depth));
    assert_eq!(deepest(1, 2, 1), deepest(100, 4095, u64::MAX));
}
