//! How a call's output is cut up for a sink, and for a console that takes slices.

use std::convert::Infallible;
use std::fmt::Write;
use std::sync::Mutex;
use std::{iter, panic, thread};

use printk_runtime::{
    Arg, AsDisplay, Console, Fmt, Print, Ring, Sink, connect, fprintk, printk, putk, rtems_putc,
    set_output_char, vfprintk, vprintk,
};
use tests::{Wire, to_wire};

/// The most that a desktop's console gets at once.
const PIECE: usize = 1024;

#[derive(Default)]
struct Pieces(Vec<Vec<u8>>);

impl Sink for Pieces {
    type Error = Infallible;

    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        self.0.push(bytes.to_vec());
        Ok(())
    }
}

/// The slices that the console gets from `print`. Each must be whole characters.
fn console_pieces<R>(print: impl FnOnce() -> R) -> Vec<String> {
    static PIECES: Mutex<Vec<Vec<u8>>> = Mutex::new(Vec::new());
    extern "C" fn put(byte: u8) {
        write(&[byte]);
    }
    fn write(bytes: &[u8]) {
        PIECES.lock().unwrap().push(bytes.to_vec());
    }
    let _wire = Wire::claim();
    // What `connect!` does, since no console of the crate's shows where its slices end.
    printk_runtime::__private::connect(put, Some(write), || {});
    print();
    let pieces = std::mem::take(&mut *PIECES.lock().unwrap());
    pieces
        .into_iter()
        .map(|piece| String::from_utf8(piece).unwrap())
        .collect()
}

#[test]
fn every_kind_of_call_is_one_piece() {
    let pieces = console_pieces(|| {
        printk!("the %d, %-4x %s°\n", -1, 10, AsDisplay(1.5));
        printk!("hi\n");
        vprintk("a%d\n%q", &[Arg::from(1)]);
        putk("line");
        rtems_putc(b'\n');
        writeln!(Console, "{}{}", std::hint::black_box(1), 2).unwrap();
    });
    let expected = [
        "the -1, a    1.5°\r\n",
        "hi\r\n",
        "a1\r\n%q",
        "line\r\n",
        "\r\n",
        "12\r\n",
    ];
    assert_eq!(pieces, expected);
}

/// Every kind of field, and of text, and what it prints.
macro_rules! everything {
    ($print:ident!($($destination:expr)?), $lead:expr) => {
        $print!(
            $($destination,)?
            "%s the line is\t%d\n%08x %p %-#7llo|%5s%c €\n%3D end\n",
            $lead, -12345, 0xBEEF, 16, 8_u64, "é\n", '🦀', b"abc", "·"
        )
    };
}
const EVERYTHING: &str = " the line is\t-12345\n0000beef 0x10 010    |  é\n🦀 €\n61·62·63 end\n";

#[test]
fn anything_may_straddle_the_end_of_the_consoles_window() {
    for length in (PIECE - 100..PIECE + 2).chain(2 * PIECE - 100..2 * PIECE + 2) {
        let (lead, mut count) = ("x".repeat(length), 0);
        let pieces = console_pieces(|| count = everything!(printk!(), lead));
        let whole = lead + EVERYTHING;
        assert_eq!(
            (count, pieces.concat()),
            (whole.len(), corpus::with_crs(&whole))
        );
        assert_eq!(pieces.len() == 1, pieces.concat().len() <= PIECE);
        assert!(
            pieces
                .iter()
                .all(|piece| piece.len() <= PIECE && !piece.ends_with('\r'))
        );
    }
}

#[test]
fn no_write_to_a_sink_splits_a_character() {
    for length in 0..140 {
        let (lead, mut sink) = ("x".repeat(length) + &"é€🦀".repeat(9), Pieces::default());
        let whole = lead.clone() + EVERYTHING;
        assert_eq!(everything!(fprintk!(sink), lead), Ok(whole.len()));
        assert_eq!(sink.0.concat(), whole.as_bytes());
        let is_right =
            |piece: &Vec<u8>| (1..=64).contains(&piece.len()) && std::str::from_utf8(piece).is_ok();
        assert!(sink.0.iter().all(is_right));
    }
}

#[test]
fn a_character_may_be_shared_by_directives_or_by_a_print_types_writes() {
    struct Bytewise;
    impl Print for Bytewise {
        fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
            "€".bytes().try_for_each(|byte| sink.write_bytes(&[byte]))?;
            Ok(3)
        }
    }
    let mut text = Fmt(String::new());
    fprintk!(text, b"%c%c\xC3%c%s%c", 0xC3, 0xA9, 0xA8, Bytewise, 0xC3).unwrap();
    vfprintk(
        &mut text,
        "%s%s",
        &[Arg::from(b"\xE2\x82"), Arg::from(b"\xAC")],
    )
    .unwrap();
    assert_eq!(text.0, "éè€\u{FFFD}€");
}

#[test]
fn a_panic_inside_a_print_type_loses_nothing() {
    struct Broken;
    impl Print for Broken {
        fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
            fprintk!(sink, "half")?;
            printk!("inner\n");
            panic!("gone")
        }
    }
    let pieces = console_pieces(|| panic::catch_unwind(|| printk!("[%s]", Broken)).unwrap_err());
    assert_eq!(pieces, ["inner\r\n", "[half"]);
}

#[test]
fn lines_from_threads_do_not_mix_in_a_ring() {
    static RING: Ring<100_000> = Ring::new();
    let _wire = Wire::claim();
    connect!(output = RING);
    let yielding = |id| {
        thread::yield_now();
        AsDisplay(id)
    };
    thread::scope(|scope| {
        for id in 0..4 {
            scope.spawn(move || {
                (0..500)
                    .map(|_| printk!("thread %s %d\n", yielding(id), id))
                    .sum::<usize>()
            });
        }
    });
    let mut text = Fmt(String::new());
    RING.drain(&mut text).unwrap();
    let mut lines: Vec<_> = text.0.lines().collect();
    lines.sort_unstable();
    let expected = (0..4).flat_map(|id| iter::repeat_n(format!("thread {id} {id}"), 500));
    assert_eq!(lines, expected.collect::<Vec<_>>());
}

#[test]
fn a_hook_that_replaces_a_ring_gets_the_bytes_until_the_ring_is_back() {
    static RING: Ring<16> = Ring::new();
    let wire = Wire::claim();
    connect!(output = RING);
    let ring = set_output_char(Some(to_wire));
    printk!("to the hook");
    set_output_char(ring);
    printk!("to the ring");
    let mut text = Fmt(String::new());
    RING.drain(&mut text).unwrap();
    assert_eq!(
        (&*wire.take_text(), &*text.0),
        ("to the hook", "to the ring")
    );
}

#[test]
fn anything_with_a_put_method_connects_and_is_not_run_until_a_print() {
    struct Doubler;
    impl Doubler {
        #[allow(clippy::unused_self, reason = "`connect!` calls a method")]
        fn put(&self, byte: u8) {
            to_wire(byte);
            to_wire(byte);
        }
    }
    static LATE: std::sync::OnceLock<Doubler> = std::sync::OnceLock::new();
    let wire = Wire::claim();
    connect!(output = LATE.get().unwrap());
    LATE.get_or_init(|| Doubler);
    printk!("a%d", 1);
    assert_eq!(wire.take(), b"aa11");
}
