//! Buffers, sinks, and the user's own types.

use std::cell::Cell;
use std::fmt;

use printk_runtime::{
    Arg, AsDebug, AsDisplay, Fmt, Io, Print, Sink, fprintk, printk, snprintk, vfprintk, vsnprintk,
};
use tests::{check_macros, printed};

#[test]
fn a_buffer_is_terminated_and_gets_no_cr() {
    let mut buffer = [b'#'; 6];
    assert_eq!(snprintk!(&mut buffer, "%d\n", 1), 2);
    assert_eq!(&buffer, b"1\n\0###");
    assert_eq!(snprintk!(&mut buffer[..1], "%d", 123), 3);
    assert_eq!(&buffer, b"\0\n\0###");
    assert_eq!(snprintk!(&mut buffer[3..3], "abc"), 3);
    assert_eq!(vsnprintk(&mut buffer[..5], "a\n%qrs", &[]), 6);
    assert_eq!(&buffer, b"a\n%q\0#");
}

/// A 64-bit core copies text eight bytes at a time, so the runs here end at each of those offsets.
#[test]
fn a_buffer_of_any_size_is_unchanged_after_its_nul() {
    let whole = b"a7bc7def7ghij7klmno7pqrstu7vwxyzAB7CDEFGHIJ\n\tKLMNOPQRSTUVWXYZ\x7f.\n";
    for size in 1..whole.len() + 10 {
        let mut buffer = [b'#'; 80];
        let count = snprintk!(
            &mut buffer[..size],
            "a%ubc%udef%ughij%uklmno%upqrstu%uvwxyzAB%uCDEFGHIJ\n\tKLMNOPQRSTUVWXYZ\x7f.\n",
            7,
            7,
            7,
            7,
            7,
            7,
            7
        );
        let mut expected = [&whole[..count.min(size - 1)], b"\0"].concat();
        expected.resize(buffer.len(), b'#');
        assert_eq!((count, &buffer[..]), (whole.len(), &expected[..]), "{size}");
    }
}

/// Fails its third write, and would take any after that.
#[derive(Default)]
struct Flaky(Vec<String>);

impl Sink for Flaky {
    type Error = &'static str;

    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), &'static str> {
        self.0.push(String::from_utf8_lossy(bytes).into());
        if self.0.len() == 3 {
            Err("third")
        } else {
            Ok(())
        }
    }
}

#[test]
fn the_first_error_is_returned_and_ends_the_writes() {
    let (mut first, mut second) = (Flaky::default(), Flaky::default());
    assert_eq!(fprintk!(first, "ab%dcd%s", 12, "x"), Err("third"));
    let arguments = [Arg::from(12), Arg::from("x")];
    let dynamic: &mut dyn Sink<Error = _> = &mut second;
    assert_eq!(vfprintk(dynamic, "ab%dcd%s", &arguments), Err("third"));
    assert_eq!([first.0, second.0], [["ab", "12", "cd"]; 2]);
}

#[test]
fn the_adapters_pass_errors_on() {
    let mut small = heapless::String::<2>::new();
    assert_eq!(fprintk!(Fmt(&mut small), "%d", 123), Err(fmt::Error));
    let mut room = [0; 3];
    assert_eq!(fprintk!(Io(&mut room[..]), "%d\n", 12), Ok(3));
    assert_eq!(&room, b"12\n");
    let full = fprintk!(Io(&mut room[..]), "%d", 1234);
    assert_eq!(full, Err(embedded_io::SliceWriteError::Full));
}

#[test]
fn a_fmt_writer_gets_replacement_characters_for_broken_utf8() {
    let mut text = String::new();
    assert_eq!(fprintk!(Fmt(&mut text), "%.3s|%c", "éé", 0xFF), Ok(5));
    assert_eq!(text, "é\u{FFFD}|\u{FFFD}");
}

struct Point(i32, i32);

impl Print for Point {
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
        fprintk!(sink, "(%d,%2d)", self.0, self.1)
    }
}

struct List(u8, Option<Box<List>>);

impl Print for List {
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
        fprintk!(sink, "%u>%s", self.0, self.1)
    }
}

#[test]
fn user_types_honour_width_and_precision() {
    let point = Point(1, -2);
    check_macros!(
        "(1,-2)|  (1,-2)|(1,-2)00",
        "%s|%8s|%-08s",
        point,
        &point,
        point
    );
    check_macros!(
        "(1,|   (1||(1,-2)",
        "%.3s|%*.*s|%.0s|%.6s",
        point,
        5,
        2,
        point,
        point,
        point
    );
    check_macros!(
        "  1>2>(null)",
        "%12s",
        List(1, Some(Box::new(List(2, None))))
    );
}

#[test]
fn a_user_type_is_measured_only_to_be_right_aligned() {
    struct Calls(Cell<u32>);
    impl Print for Calls {
        fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
            fprintk!(sink, "%u", self.0.replace(self.0.get() + 1))
        }
    }
    let calls = Calls(Cell::new(0));
    assert_eq!(
        printed(|| printk!("%s|%-2s|%2s", calls, calls, calls)),
        "0|1 | 3"
    );
}

#[test]
fn display_and_debug_values_print_through_their_wrappers() {
    struct Endless;
    impl fmt::Display for Endless {
        fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
            loop {
                formatter.write_str("ab")?;
            }
        }
    }
    check_macros!(
        "  1.5|Some(\"a\")|aba",
        "%5s|%s|%.3s",
        AsDisplay(1.5),
        AsDebug(Some("a")),
        AsDisplay(Endless)
    );
    assert_eq!(AsDebug((1, 2)).print(&mut Flaky::default()), Err("third"));
}
