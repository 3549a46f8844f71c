//! Each conversion with each type, where RTEMS's vectors have no case.

use std::ffi::CString;
use std::num::{NonZero, Wrapping};
use std::ptr::{self, NonNull};
use std::rc::Rc;

use printk_runtime::CStrPtr;
use tests::{check, check_macros};

#[test]
fn signed_conversions_print_the_true_value() {
    check!(
        "4294967295 -ff ffffffff",
        "%d %y %y",
        u32::MAX,
        -255,
        u32::MAX
    );
    check!(
        "-9223372036854775808 18446744073709551615",
        "%d %i",
        i64::MIN,
        u64::MAX
    );
    check!(
        "-2147483648 -128 -0000128",
        "%d %ld %08d",
        i32::MIN,
        i8::MIN,
        i8::MIN
    );
    check_macros!(
        format!("{} {}", i128::MIN, u128::MAX),
        "%d %d",
        i128::MIN,
        u128::MAX
    );
}

#[test]
fn unsigned_conversions_print_twos_complement() {
    check!("4294967280 ffffffff", "%u %lx", -16, -1_i8);
    check!("ffffffffffffffff FFFFFFFFFFFFFFFE", "%llx %jX", -1, -2_i16);
    check!("ffffffffffffffff ffffffff", "%x %llx", -1_i64, u32::MAX);
    check_macros!("f".repeat(32), "%llx", -1_i128);
}

#[test]
fn only_h_and_hh_narrow() {
    check!(
        "-1 255 -1 65535",
        "%hhd %hhu %hd %hu",
        255,
        -1,
        u64::MAX,
        -1_i64
    );
    check!("4294967296", "%lu", 1_u64 << 32);
    check_macros!("34", "%hhx", 0x1234_u128);
}

#[test]
fn zero_padding_crosses_words() {
    check!("0000000000000001", "%016llx", 1_u64);
    check!(
        "100000000 000000001 000000000A",
        "%02x %09x %010X",
        1_u64 << 32,
        1_u64,
        10
    );
    check!("0 0 00000000000000000", "%x %X %017x", 0_u64, 0_u64, 0);
    check_macros!("1000000000000000000000000", "%x", 1_u128 << 96);
}

#[test]
fn binary_and_the_space_flag_are_additions() {
    check!("101 0b101 0 0b00101", "%b %#b %#b %#07b", 5, 5, 0, 5);
    check!(
        " 5|-5| ff|+5|+5| 0005",
        "% d|% d|% y|% +d|%+ d|% 05i",
        5,
        -5,
        255,
        5,
        5,
        5
    );
    check!("5|5|a", "% u|% x|% s", 5, 5, "a");
    check_macros!("1".repeat(128), "%b", u128::MAX);
}

#[test]
fn rtems_differs_from_iso_c() {
    check!(
        "0xFF 0 00000005 +5 006143",
        "%#X %.0d %08.3d %+u %#.5o",
        255,
        0,
        5,
        5,
        0o6143
    );
    check!(
        "0000a a0000 |    1",
        "%05s %-05s %.*s|%-*d",
        "a",
        "a",
        -1,
        "a",
        -5,
        1
    );
    check!(
        "0 0x1234     1234",
        "%p %p %8p",
        ptr::null::<u8>(),
        0x1234_usize,
        0x1234_usize
    );
}

#[test]
fn wrappers_and_references_are_integers() {
    let five = NonZero::new(5_u8).unwrap();
    check!(
        "1 0 5 -3 5",
        "%d %x %u %d %d",
        true,
        false,
        five,
        Wrapping(-3),
        Wrapping(five)
    );
    check!("7 8 5 9", "%d %u %d %x", &7, &&8_u64, &five, &mut 9_usize);
    check!("  1|ab", "%*d|%.*s", &3_usize, 1, 2_u64, "abc");
}

#[test]
fn characters_are_utf8_and_integers_their_low_byte() {
    check!(
        "é|  €|A|\n|\0",
        "%c|%5c|%c|%c|%c",
        'é',
        '€',
        0x141,
        b'\n',
        '\0'
    );
    check!("🦀", "%c", &'🦀');
    check!("z", "%c", b'z');
    check!("a  ", "%*c", -3, 'a');
}

#[test]
fn strings_of_every_type() {
    let (owned, c_owned) = (String::from("own"), CString::from(c"c own"));
    let heapless = heapless::String::<8>::try_from("less").unwrap();
    check!(
        "own c own less rc",
        "%s %s %s %s",
        &owned,
        &c_owned,
        &heapless,
        &Rc::<str>::from("rc")
    );
    check!(
        "c arr slice vec",
        "%s %s %s %s",
        c"c",
        b"arr",
        &b"slice"[..],
        &b"vec".to_vec()
    );
    check_macros!("own less arr", "%s %s %s", owned, heapless, *b"arr");
    check!("true false tr", "%s %s %.2s", true, &false, true);
}

#[test]
fn none_is_null() {
    let name = Some(String::from("a"));
    check!(
        "a a (null) (nu",
        "%s %s %s %.3s",
        &name,
        name.as_ref(),
        None::<&str>,
        None::<&[u8]>
    );
    check!("  (null)true", "%8s%s", &None::<String>, Some(true));
    check_macros!("a", "%s", name);
}

#[test]
fn bytes_end_at_a_nul_but_a_str_does_not() {
    check!("ab|  ab|a\0b", "%s|%4.3s|%s", b"ab\0cd", b"ab\0cd", "a\0b");
}

#[test]
fn widths_and_precisions_count_bytes() {
    check!(" é|é", "%3s|%.2s", "é", "éé");
}

#[test]
fn raw_c_strings_stop_at_the_precision() {
    let unterminated = Box::new(*b"IDLE");
    // SAFETY: null, a C string, and four bytes printed with a precision of four.
    let [null, whole, four] = [ptr::null(), c"whole".as_ptr(), unterminated.as_ptr().cast()]
        .map(|pointer| unsafe { CStrPtr::new(pointer) });
    check!("(null) whole  IDLE", "%s %.9s %5.4s", null, whole, four);
    check!(
        "whole whole (null)",
        "%s %s %s",
        &whole,
        Some(whole),
        None::<CStrPtr>
    );
}

#[test]
fn pointers_of_every_type() {
    let mut number = 0_u32;
    let address = format!("{:p}", &raw const number);
    check!(address, "%p", &raw const number);
    check!(address, "%p", &raw mut number);
    check!(address, "%p", &number);
    check!(address, "%p", &mut number);
    check!(address, "%p", NonNull::from(&number));
    let (text, pair) = ("text", (1, 2));
    check!(format!("{:p}", text.as_ptr()), "%p", text);
    check_macros!(format!("{:p} 0x10", &raw const pair), "%p %p", &pair, 16);
}

#[test]
fn dumps_stay_inside_their_slice() {
    check!(
        "00:ff|00ff||00",
        "%6D|%D|%D|%*D",
        &[0_u8, 255],
        ":",
        &[0_u8, 255],
        "",
        &[0_u8; 0],
        ":",
        -1,
        &[0_u8, 1],
        ":"
    );
    check!("07".repeat(16), "%D", &vec![7_u8; 20], c"");
}

#[test]
fn hex_is_padded_past_the_digits_of_its_type() {
    check!("0000000ff|0000000000BEEF", "%09hhx|%014X", -1, 0xBEEF);
    check!("00000000ffffffff|00000000F0", "%016x|%010X", -1, 0xF0_u8);
    check!(
        "0123456789abcdef|100000000",
        "%016x|%08x",
        0x123_4567_89AB_CDEF_u64,
        1_u64 << 32
    );
}

#[test]
fn prefixed_hex_is_as_in_vprintk_at_every_width() {
    macro_rules! as_in_vprintk {
        ($($format:literal)*) => {$(
            for value in [0, 5, 0xab, 0x1234_5678, -1_i32] {
                let expected = tests::printed(|| printk_runtime::vprintk($format, &[value.into()]));
                tests::check_macros!(expected, $format, value);
                let wide = i64::from(value) << 28;
                let expected = tests::printed(|| printk_runtime::vprintk($format, &[wide.into()]));
                tests::check_macros!(expected, $format, wide);
            }
        )*};
    }
    as_in_vprintk!("%#x" "%#0X" "%#01x" "%#02x" "%#03x" "%#04X" "%#06hx" "%#010x" "%#010X" "%#012x");
    as_in_vprintk!("%#016llx" "%#018x" "%#018X" "%#020x" "%#4x");
}
