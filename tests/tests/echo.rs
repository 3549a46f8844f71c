//! Bad formats at run time.

use printk_runtime::FormatErrorKind::{
    FloatingPoint, MissingArgument, TooLarge, Unfinished, UnknownConversion, WrongArgument,
};
use printk_runtime::{Arg, capture, check_format, vprintk};
use tests::printed;

#[test]
fn a_bad_directive_and_all_after_it_are_echoed() {
    let (one, text) = (Arg::from(1), Arg::from("a"));
    let cases: &[(&str, &[Arg], _)] = &[
        ("%5.2f %d", &[one, one], FloatingPoint),
        ("%LG", &[one], FloatingPoint),
        ("%n%%", &[one], UnknownConversion),
        ("%1$d", &[one], UnknownConversion),
        ("%Ld", &[one], UnknownConversion),
        ("%", &[], Unfinished),
        ("%-08l", &[one], Unfinished),
        ("%4096d", &[one], TooLarge),
        ("%.4096d", &[one], TooLarge),
        ("%4096-1s", &[text], TooLarge),
        ("%4294967297d", &[one], TooLarge),
        ("%d", &[], MissingArgument),
        ("%*d", &[one], MissingArgument),
        ("%D", &[text], MissingArgument),
        ("%d %s", &[text, text], WrongArgument),
        ("%x", &[Arg::from('c')], WrongArgument),
        ("%s", &[one], WrongArgument),
        ("%c", &[text], WrongArgument),
        ("%p", &[one], WrongArgument),
        ("%*d", &[text, one], WrongArgument),
        ("%D", &[one, text], WrongArgument),
        ("%D", &[text, one], WrongArgument),
    ];
    for &(bad, rest, kind) in cases {
        let (format, arguments) = (format!("é%02d{bad}"), [&[one], rest].concat());
        assert_eq!(
            printed(|| vprintk(&format, &arguments)),
            format!("é01{bad}")
        );
        let error = check_format(&format, &arguments).unwrap_err();
        assert_eq!((error.kind(), error.offset()), (kind, 6), "{bad}");
    }
}

#[test]
fn spare_arguments_and_disordered_parts_are_accepted() {
    let arguments: [Arg; 5] = [1.into(), 2.into(), 3.into(), "s".into(), 5.into()];
    let format = "%3-d|%l3d|%5%|%llld|%ls";
    assert_eq!(printed(|| vprintk(format, &arguments)), "1  |  2|%|3|s");
    assert_eq!(capture(|| check_format(format, &arguments).unwrap()), "");
}

#[test]
fn a_format_is_any_text() {
    let one = [Arg::from(1)];
    assert_eq!(printed(|| vprintk(c"c%d", &one)), "c1");
    assert_eq!(printed(|| vprintk(b"b%d\0%d", &one)), "b1");
    assert_eq!(printed(|| vprintk("s\0%d", &one)), "s\x001");
}

#[test]
fn the_error_reads_well() {
    let error = check_format("ab%f", &[]).unwrap_err();
    assert_eq!(
        error.to_string(),
        "directive at byte 2: floating point is not supported"
    );
}
