//! What `#[derive(Print)]` prints.
//!
//! Structs, enums, numbers, tuples and lists are compared with `derive(Debug)`. For the other types
//! of `core`, the expected text is written out, because `core` may reword their `Debug` output in
//! any release.

#![allow(dead_code, reason = "`Debug` does not count as a use")]
#![allow(clippy::needless_pass_by_value, reason = "a reference is not `Print`")]

use std::any::type_name;
use std::ffi::{CStr, CString};
use std::marker::PhantomData;
use std::num::{NonZero, Wrapping};
use std::ptr::{self, NonNull};

use printk_runtime::{Fixed, Fmt, Print, Sink, fprintk, printk};
use proptest::prelude::*;
use tests::{check_macros, printed};

#[track_caller]
fn same(value: impl Print + std::fmt::Debug) {
    let expected = format!("{value:?}");
    prints(value, &expected);
}

#[track_caller]
fn prints(value: impl Print, expected: &str) {
    check_macros!(expected, "%s", value);
    check_macros!(
        format!("<{expected:>70}|{expected}>"),
        "<%*s|%s>",
        70 + expected.len() - expected.chars().count(),
        value,
        &value
    );
    let mut text = String::new();
    assert_eq!(value.print(&mut Fmt(&mut text)), Ok(expected.len()));
    assert_eq!(text, expected);
}

/// Checks a value as a field whose type is written out, where no type parameter stands for it.
macro_rules! same_field {
    ($($Type:ty = $value:expr;)*) => {$({
        #[derive(Print, Debug)]
        struct Holder { value: $Type, after: u8 }
        same(Holder { value: $value, after: 1 });
    })*};
}

/// Like `same_field!`, but with the field's expected text written out.
macro_rules! field_prints {
    ($($Type:ty = $value:expr => $expected:expr;)*) => {$({
        #[derive(Print)]
        struct Holder { value: $Type, after: u8 }
        let expected = format!("Holder {{ value: {}, after: 1 }}", $expected);
        prints(Holder { value: $value, after: 1 }, &expected);
    })*};
}

/// The text of a `PhantomData<T>`. The compiler chooses how to spell the type's name.
fn phantom<T: ?Sized>() -> String {
    format!("PhantomData<{}>", type_name::<T>())
}

#[derive(Print, Debug, Clone, Copy)]
struct Unit;

#[derive(Print, Debug, Clone, Copy)]
struct One<T>(T);

#[derive(Print, Debug, Clone, Copy)]
enum State {
    Off,
    Empty(),
    Blank {},
    Pair(u8, i64),
    Named { r#type: bool, größe: Unit },
}

/// Has `Print` by hand.
struct Manual;

impl Print for Manual {
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
        fprintk!(sink, "by %s\n", "hand")
    }
}

impl std::fmt::Debug for Manual {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("by hand\n")
    }
}

#[test]
fn every_shape_of_struct_and_variant() {
    #[derive(Print, Debug)]
    enum Never {}
    #[derive(Print, Debug)]
    #[repr(C, packed(2))]
    struct Packed<T>(u8, u64, T);

    #[derive(Print)]
    struct Unsized<T: ?Sized>(u8, T);
    #[derive(Print)]
    struct Text(str);

    let slice: &Unsized<[u8]> = &Unsized(1, [2, 3]);
    check_macros!("Unsized(1, [2, 3])", "%s", slice);
    same(Unit);
    same(Packed(1, u64::MAX, [2_u32]));
    same(One(Ok::<u8, Never>(1)));
    let named = State::Named {
        r#type: true,
        größe: Unit,
    };
    [
        State::Off,
        State::Empty(),
        State::Blank {},
        State::Pair(1, -2),
        named,
    ]
    .into_iter()
    .for_each(same);
}

#[test]
fn every_kind_of_field() {
    same_field! {
        (i8, i16, i32, i64, i128, isize) = (i8::MIN, -2, -3, i64::MIN, i128::MIN, -6);
        (u8, u16, u32, u64, u128, usize) = (1, 2, u32::MAX, u64::MAX, u128::MAX, 0);
        (bool, char, (), (u8,)) = (false, 'é', (), (1,));
        (&'static str, String) = ("a", "b".into());
        (heapless::String<4>, heapless::Vec<u8, 2>) = ("e".try_into().unwrap(), heapless::Vec::new());
        ([u8; 3], [Unit; 0], &'static [i8], Vec<[bool; 1]>) = ([1, 0, 2], [], &[-1], vec![[true]; 2]);
        (&'static &'static u8, &'static mut u8, &'static Manual) = (&&1, Box::leak(Box::new(2)), &Manual);
        [Option<Option<&'static str>>; 3] = [None, Some(None), Some(Some(""))];
        [Result<(), State>; 2] = [Ok(()), Err(State::Off)];
    }
    field_prints! {
        (NonZero<u8>, Wrapping<i16>) = (NonZero::<u8>::MAX, Wrapping(-1)) => "(255, -1)";
        (&'static CStr, CString) = (c"c", c"d".into()) => r#"("c", "d")"#;
        (*const u8, *mut Manual) = (ptr::null(), ptr::without_provenance_mut(0x2c)) => "(0x0, 0x2c)";
        NonNull<u64> = NonNull::new(ptr::without_provenance_mut(8)).unwrap() => "0x8";
        PhantomData<fn(f32)> = PhantomData => phantom::<fn(f32)>();
    }
}

#[test]
fn generic_types() {
    #[derive(Print, Debug)]
    struct Driver<'a, Bus: Iterator, Mode, T: ?Sized = str, const N: usize = 2>
    where
        Bus::Item: Copy,
    {
        last: [Option<Bus::Item>; N],
        mode: PhantomData<Mode>,
        bus: *const Bus,
        inner: One<&'a [Bus::Item]>,
        raw: PhantomData<T>,
    }
    #[derive(Print, Debug)]
    struct List<'a, T>(T, Option<&'a List<'a, T>>);
    #[derive(Print, Debug)]
    struct Borrowed<'a, T>(&'a T, &'a [T]);
    #[derive(Print, Debug)]
    struct Unsized<'a, T: ?Sized>(&'a &'a T);

    fn any(value: impl Print + std::fmt::Debug) {
        same(One(value));
    }

    prints(
        One((
            1_u8,
            "a",
            c"b",
            'c',
            &2,
            &Unit,
            &[3],
            &[4][..],
            &Some(5),
            &(6, 7),
        )),
        r#"One((1, "a", "b", 'c', 2, Unit, [3], [4], Some(5), (6, 7)))"#,
    );
    any(Manual);
    same(Unsized(&"text"));
    same(List(One(1), Some(&List(One(2), None))));
    same(Borrowed(&Manual, &[Manual]));
    same(Borrowed(&"a", &["b"]));
    let driver = Driver::<std::ops::Range<u8>, f32> {
        last: [Some(1), None],
        mode: PhantomData,
        bus: ptr::null(),
        inner: One(&[2]),
        raw: PhantomData,
    };
    let (mode, raw) = (phantom::<f32>(), phantom::<str>());
    let fields =
        format!("last: [Some(1), None], mode: {mode}, bus: 0x0, inner: One([2]), raw: {raw}");
    prints(driver, &format!("Driver {{ {fields} }}"));
}

#[test]
fn a_field_may_have_a_format() {
    #[derive(Print)]
    struct Port<T> {
        #[print("%#010x")]
        base: T,
        #[print("%6D", ":")]
        mac: [u8; 6],
        #[print("%-4s|")]
        name: &'static str,
        #[print("%" PRIu32 " µs")]
        delay: u32,
        #[print("%p")]
        buffer: *const u8,
        volts: Fixed<i16>,
    }
    #[derive(Print)]
    #[repr(packed, C)]
    struct Header(#[print("%c")] u8, #[print("%04X")] u16);

    let port = Port {
        base: 0x400_u16,
        mac: [0, 1, 2, 3, 4, 0xff],
        name: "a",
        delay: 5,
        buffer: ptr::dangling(),
        volts: Fixed(-33, 1),
    };
    check_macros!(
        "Port { base: 0x00000400, mac: 00:01:02:03:04:ff, name: a   |, delay: 5 µs, buffer: 0x1, volts: -3.3 }",
        "%s",
        port
    );
    check_macros!(
        "Header(a, 00AB)|Hea",
        "%s|%.3s",
        Header(b'a', 0xAB),
        Header(0, 0)
    );
}

/// Escapes `character` for use in quotes, where `plain_quote` is the quote that needs no escape.
///
/// It builds on `escape_default`, whose rules `core` documents.
fn escape(character: char, plain_quote: char) -> String {
    match character {
        '\0' => "\\0".to_owned(),
        _ if character == plain_quote || !character.is_ascii() => character.to_string(),
        _ => character.escape_default().to_string(),
    }
}

#[test]
fn all_of_ascii_is_escaped() {
    for byte in 0..0x80_u8 {
        let character = char::from(byte);
        let (in_char, in_str) = (escape(character, '"'), escape(character, '\''));
        prints(
            One((character, format!("a{character}").as_str())),
            &format!("One(('{in_char}', \"a{in_str}\"))"),
        );
        if let Ok(text) = CString::new([byte, b'a']) {
            let expected = format!("One(\"{}a\")", byte.escape_ascii());
            prints(One(text.as_c_str()), &expected);
        }
    }
}

#[test]
fn other_characters_are_not_escaped() {
    assert_eq!(
        printed(|| printk!("%s", One(("\u{200b}", '\u{301}')))),
        "One((\"\u{200b}\", '\u{301}'))"
    );
}

proptest! {
    #[test]
    fn any_values(numbers: Vec<(i128, u16, Option<bool>)>, result: Result<i8, [u64; 2]>, text in "[\0-\x7fé€]{0,200}") {
        let escaped: String = text.chars().map(|character| escape(character, '\'')).collect();
        let expected = format!("One(({numbers:?}, {result:?}, \"{escaped}\"))");
        prints(One((&numbers[..], result, text.as_str())), &expected);
    }
}
