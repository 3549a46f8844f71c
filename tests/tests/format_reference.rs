//! The outputs that `docs/format.md` and the macros' docs show in comments and tables.

use printk_runtime::{Arg, Fixed, Rounded, printkln, vprintk};
use tests::{check, check_macros, printed, runtime::capture};

#[test]
fn integers() {
    check!("18446744073709551615", "%d", u64::MAX);
    check!("ffffffff 5", "%02x %#d", -1_i8, 5);
    check_macros!(
        "4294967280 -1 deadbeef",
        "%u %hhd %x",
        -16,
        255,
        0xDEAD_BEEF
    );
    check!("f".repeat(size_of::<isize>() * 2), "%x", -1_isize);
}

#[test]
fn lists_in_hex() {
    check_macros!(
        "[02, 00, 5e] Some(000A)",
        "%02x %04X",
        [2_u8, 0, 0x5e],
        Some(10)
    );
}

#[test]
fn fractions() {
    check_macros!(
        "-0001.5 V, +0.07 A",
        "%07d V,%+6d A",
        Fixed(-15, 1),
        Fixed(7, 2)
    );
    check_macros!("-001.500", "%08d", Fixed(-1500, 3));
    check_macros!("5000000.000", "%d", Fixed(5_000_000_000_i64, 3));
    check_macros!(
        "   +4.2|-004.20",
        "%+7d|%07d",
        Rounded(4.2_f32, 1),
        Rounded(-4.2_f32, 2)
    );
    check_macros!("4.199999809", "%d", Rounded(4.2_f32, 9));
    let (infinity, nan) = (Rounded(f32::INFINITY, 2), Rounded(f32::NAN, 2));
    check_macros!("+inf 00inf NaN", "%+d %05d %+d", infinity, infinity, nan);
}

#[test]
fn a_format_in_several_parts() {
    check_macros!("at 0000beef in init", "at %08" PRIx32 concat!(" in ", stringify!(init)), 0xBEEF);
}

#[test]
fn printkln_is_a_unit_expression() {
    let report = |count| match count {
        0 => printkln!(),
        _ => printkln!("%u found", count),
    };
    assert_eq!(capture(|| [0, 2].map(report)), "\n2 found\n");
}

#[test]
fn at_run_time_an_option_stands_for_its_contents() {
    let none = Arg::from(None::<u32>);
    let arguments = [Arg::from(Some(10)), none, none];
    assert_eq!(printed(|| vprintk("%x %s %x", &arguments)), "a (null) %x");
    check_macros!("Some(a)", "%x", Some(10));
}

#[test]
fn at_run_time_a_bad_directive_is_echoed() {
    let name = String::from("uart");
    let arguments = [Arg::from(&name), Arg::from(3)];
    assert_eq!(printed(|| vprintk("%s%u", &arguments)), "uart3");
    assert_eq!(printed(|| vprintk("%s %f %u", &arguments)), "uart %f %u");
}
