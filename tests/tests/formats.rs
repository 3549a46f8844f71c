//! The ways to write a format in the macros.

use tests::{check, check_macros};

#[test]
fn adjacent_literals_of_every_kind_join() {
    check_macros!("a\\n1b2c\n", "a" r"\n%d" b"b%d" c"c\n", 1, 2);
    check_macros!("002a", "%" "0" b"4" "x", 42);
    check_macros!("7", b"%d\0", 7,);
    check_macros!("", "");
}

#[test]
fn inttypes_names_stand_for_their_conversion() {
    check_macros!("at 0000beef\n", "at %08" PRIx32 "\n", 0xBEEF);
    check_macros!("-1 1 17 FF", "%" PRId8 " %" PRIiLEAST16 " %" PRIoFAST32 " %" PRIXPTR, -1, 1, 15, 255);
    check_macros!("ff ffff ffffffff", "%" PRIx8 " %" PRIx16 " %" PRIxFAST8, -1, -1, -1);
    check_macros!("ffffffffffffffff 1", "%" PRIx64 " %" PRIuMAX, -1, 1);
    check_macros!("5\n", "%"PRIu32"\n", 5);
}

#[test]
fn concat_nests_and_joins_any_literal() {
    check_macros!(
        "    1 true -2.5",
        concat!("%", 5, concat!('d', " "), true, core::concat!(" ", -2.5),),
        1
    );
    check_macros!("a1b", "a" concat!("%", PRIu32) "b", 1);
}

#[test]
fn pieces_that_the_macro_cannot_see_are_plain_text() {
    check_macros!(format!("{}: 1", file!()), concat!(file!(), ": %d"), 1);
    check_macros!(line!().to_string(), concat!(line!()));
    check_macros!(
        "tests % d",
        concat!(env!("CARGO_PKG_NAME"), " ", stringify!(% d))
    );
    check_macros!("formats1", concat!(module_path!(), "%d"), 1);
}

#[test]
fn every_character_is_text() {
    check!("\0\x01\t\r\x1b[0m\x7f", "\0\x01\t\r\x1b[0m\x7f");
    check!("21 °C, ±1 é\n", "%d °C, ±%d é\n", 21, 1);
    check!("привет, мир", "привет, мир");
    check!("{} 100%", "{} 100%%");
}

/// A space is folded into the character before it, which must work after any of them.
#[test]
fn spaces_and_newlines_survive_anywhere() {
    check!(
        "  a  b ! \" # ~ \x7f \t \n \n\n",
        "  a  b ! \" # ~ \x7f \t \n \n\n"
    );
    check!("\n1 2\n\n3 ", "\n%d %x\n\n%s ", 1, 2, "3");
    check!("123\n", "%d%x%s\n", 1, 2, "3");
    check!("a \n0x1\n", "a \n%p\n", 1_usize);
}

#[test]
fn bytes_need_not_be_utf8() {
    let wire = tests::Wire::claim();
    assert_eq!(tests::runtime::printk!(b"\xA0\xA1%d\xA2\xFF \x80\n", 1), 8);
    assert_eq!(tests::runtime::printk!(b"\xFF"), 1);
    assert_eq!(wire.take(), b"\xA0\xA11\xA2\xFF \x80\r\n\xFF");
}

#[test]
#[allow(deprecated, clippy::octal_escapes, clippy::zero_prefixed_literal)]
fn what_is_warned_of_still_prints_as_rust_reads_it() {
    check_macros!("\x0033 {rpm} 1204", "\033 {rpm} %o", 0644);
}
