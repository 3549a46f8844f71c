//! A ring that drops new output when it is full. `overload.rs` measures it under a lasting load.

use std::panic::catch_unwind;

use printk_runtime::{Device, Fmt, Ring, Sink};
use printk_runtime::{connect, flush, fprintk, pr_panic, printk, rtems_putc};
use printk_runtime::{set_output_char, stop_buffering};
use proptest::prelude::*;
use tests::{Wire, read, to_wire};

fn marking_ring<const N: usize>() -> Ring<N> {
    let ring = Ring::new();
    ring.keep_oldest();
    ring.mark_losses();
    ring
}

/// Gives `text` to the ring as one piece.
fn write<const N: usize>(mut ring: &Ring<N>, text: &str) {
    let Ok(()) = ring.write_bytes(text.as_bytes());
}

/// Gives `text` to the ring one byte at a time, as a print does without the feature `blocks`.
fn put_each<const N: usize>(ring: &Ring<N>, text: &str) {
    text.bytes().for_each(|byte| ring.put(byte));
}

fn drain<const N: usize>(ring: &Ring<N>) -> (String, usize) {
    let mut text = Fmt(String::new());
    let lost = ring.drain(&mut text).unwrap().lost;
    (text.0, lost)
}

#[test]
fn without_notices_only_the_pieces_that_do_not_fit_are_dropped() {
    let ring = Ring::<8>::new();
    ring.keep_oldest();
    for piece in ["first", "second", "3rd", "4"] {
        write(&ring, piece);
    }
    assert_eq!(drain(&ring), ("first3rd".into(), 7));
}

#[test]
fn the_notice_stands_where_the_output_is_missing() {
    let ring = marking_ring::<12>();
    for (piece, length, taken) in [
        ("one\ntwo\n", 0, ""),
        ("three\n", 6, "one\ntw"),
        ("four\n", 2, "o\n"),
        ("five\n", 3, "[11"),
        ("six\n", 0, ""),
        (
            "seven\n",
            99,
            " bytes lost]\r\nfive\nsix\n[6 bytes lost]\r\n",
        ),
        ("longer than the ring\n", 0, ""),
        ("eight", 99, "[21 bytes lost]\r\neight"),
        (" and a half more\n", 99, "\r\n[17 bytes lost]\r\n"),
    ] {
        write(&ring, piece);
        assert_eq!(read(&ring, length), taken);
    }
    assert_eq!(drain(&ring), (String::new(), 55));
}

#[test]
fn a_gap_that_no_print_follows_gets_its_notice_from_every_reader() {
    static LOG: Ring<8> = Ring::new();
    let wire = Wire::claim();
    LOG.keep_oldest();
    LOG.mark_losses();
    let readers: [fn(); 4] = [
        flush,
        stop_buffering,
        || _ = LOG.drain(&mut (to_wire as extern "C" fn(u8))),
        || read(&LOG, 64).bytes().for_each(|byte| to_wire(byte)),
    ];
    for reader in readers {
        connect!(output = LOG, drain = to_wire);
        printk!("kept\n");
        printk!("dropped\n");
        reader();
        assert_eq!(wire.take_text(), "kept\r\n[9 bytes lost]\r\n");
    }
}

#[test]
fn an_assertion_follows_the_kept_lines_and_the_notice() {
    static LOG: Ring<8> = Ring::new();
    let wire = Wire::claim();
    LOG.keep_oldest();
    LOG.mark_losses();
    connect!(output = LOG, drain = to_wire);
    (0..3).for_each(|count| _ = printk!("irq %u\n", count));
    assert!(catch_unwind(|| pr_panic!("stuck")).is_err());
    let expected = "irq 0\r\n[14 bytes lost]\r\n[ERROR keep_oldest] stuck\r\n";
    assert_eq!(wire.take_text(), expected);
}

#[test]
fn last_words_that_no_drain_can_take_are_stored_after_the_notice() {
    static LOG: Ring<64> = Ring::new();
    static NO_DRIVER: Device<Fmt<String>> = Device::new();
    let _wire = Wire::claim();
    LOG.keep_oldest();
    LOG.mark_losses();
    let consoles: [fn(); 2] = [
        || connect!(output = LOG),
        || connect!(output = LOG, drain = NO_DRIVER),
    ];
    let endings: [fn(); 2] = [
        || assert!(catch_unwind(|| pr_panic!("stuck")).is_err()),
        || {
            stop_buffering();
            "[ERROR keep_oldest] stuck\n".bytes().for_each(rtems_putc);
        },
    ];
    // With room in the ring, the last words cost nothing. Otherwise they cost the oldest lines.
    let cases = [
        (49, "irq 7\r\nirq 8\r\n"),
        (0, "[42 bytes lost]\r\nirq 6\r\nirq 7\r\nirq 8\r\n"),
    ];
    for connect in consoles {
        for (end, (read_first, kept)) in endings.iter().flat_map(|end| cases.map(|c| (end, c))) {
            connect();
            (0..10).for_each(|count| _ = printk!("irq %u\n", count));
            read(&LOG, read_first);
            end();
            let last_words = "[7 bytes lost]\r\n[ERROR keep_oldest] stuck\r\n";
            assert_eq!(read(&LOG, 200), [kept, last_words].concat());
        }
    }
}

#[test]
fn last_words_overwrite_only_in_the_console_and_only_while_the_program_ends() {
    static LOG: Ring<8> = Ring::new();
    static NEXT_LOG: Ring<8> = Ring::new();
    let _wire = Wire::claim();
    LOG.keep_oldest();
    connect!(output = LOG);
    printk!("first\n");
    assert!(catch_unwind(|| pr_panic!("stuck")).is_err());
    printk!("later\n");
    assert_eq!(read(&LOG, 64), " stuck\r\n");

    connect!(output = NEXT_LOG, drain = to_wire);
    stop_buffering();
    put_each(&LOG, "former console\n");
    assert_eq!(read(&LOG, 64), "former c");
}

/// Splits what a reader received into the number of printed bytes and the sum of the notices. A
/// notice that interrupts a line adds a CR LF, so the printed text must have no CR.
fn arrived_and_announced(wire: &str) -> (usize, usize) {
    let mut parts = wire.split('[');
    let (mut text, mut announced) = (parts.next().unwrap().to_owned(), 0);
    for part in parts {
        let (count, rest) = part.split_once(" bytes lost]\r\n").unwrap();
        announced += count.parse::<usize>().unwrap();
        text += rest;
    }
    (text.replace("\r\n", "").len(), announced)
}

#[test]
fn last_words_that_fill_the_ring_leave_the_counts_right() {
    static LOG: Ring<64> = Ring::new();
    let _wire = Wire::claim();
    LOG.keep_oldest();
    LOG.mark_losses();
    connect!(output = LOG);
    (0..100).for_each(|count| _ = printk!("line %03u\n", count));
    stop_buffering();
    (0..10).for_each(|count| _ = printk!("last %03u\n", count));
    let line = |count| format!("last 00{count}\r\n");
    let last: String = (4..10).map(line).collect();
    assert_eq!(drain(&LOG), (format!("[1040 bytes lost]\r\n{last}"), 1040));
}

#[test]
fn output_resumes_at_a_newline_inside_a_piece() {
    let ring = marking_ring::<20>();
    (0..3).for_each(|count| write(&ring, &format!("\nline {count}")));
    assert_eq!(read(&ring, 64), "\nline 0\nline 1\r\n[7 bytes lost]\r\n");
    write(&ring, "0\nline 3");
    write(&ring, "\nline 4");
    let expected = "[2 bytes lost]\r\nline 3\nline 4";
    assert_eq!(drain(&ring), (expected.into(), 9));
}

#[test]
fn the_limit_on_skipping_starts_when_the_ring_has_been_emptied() {
    let ring = marking_ring::<4>();
    put_each(&ring, &".".repeat(204));
    assert_eq!(read(&ring, 64), "....\r\n[200 bytes lost]\r\n");
    put_each(&ring, &".".repeat(200));
    put_each(&ring, "\nok");
    assert_eq!(read(&ring, 64), "[201 bytes lost]\r\nok");
}

#[test]
fn single_bytes_resume_at_the_start_of_a_line() {
    let ring = marking_ring::<8>();
    put_each(&ring, "one\ntwo and");
    assert_eq!(read(&ring, 64), "one\ntwo \r\n[3 bytes lost]\r\n");
    put_each(&ring, " more\nthree\n");
    assert_eq!(read(&ring, 64), "[6 bytes lost]\r\nthree\n");
}

#[test]
fn output_with_no_newline_resumes_too() {
    let ring = marking_ring::<4>();
    put_each(&ring, ".....");
    assert_eq!(read(&ring, 64), "....\r\n[1 bytes lost]\r\n");
    put_each(&ring, &".".repeat(257));
    assert_eq!(read(&ring, 64), "[255 bytes lost]\r\n..");
}

#[test]
fn a_character_that_the_gap_has_cut_is_not_waited_for() {
    let ring = marking_ring::<4>();
    put_each(&ring, "ab€\n");
    assert_eq!(drain(&ring), ("ab\u{FFFD}\r\n[2 bytes lost]\r\n".into(), 2));
}

#[test]
fn a_character_whose_write_fails_still_has_its_place() {
    /// Prints this text into the ring, as an interrupt would, and then fails.
    struct Interrupted<'a>(&'a Ring<6>, &'a str);

    impl Sink for Interrupted<'_> {
        type Error = ();

        fn write_bytes(&mut self, _bytes: &[u8]) -> Result<(), ()> {
            put_each(self.0, self.1);
            Err(())
        }
    }

    let ring = marking_ring();
    fprintk!(&ring, "€").unwrap();
    assert!(ring.drain(&mut Interrupted(&ring, "ab\ncd\n")).is_err());
    assert_eq!(drain(&ring), ("€ab\n[3 bytes lost]\r\n".into(), 3));
}

proptest! {
    #[test]
    fn both_counts_are_right_for_any_mix_of_output_last_words_and_reads(
        steps in prop::collection::vec((any::<bool>(), 1..50_usize, 0..30_usize), 0..60),
    ) {
        static LOG: Ring<40> = Ring::new();
        let _wire = Wire::claim();
        LOG.keep_oldest();
        LOG.mark_losses();
        let mut text = "a line\nand a line that is longer\n".bytes().cycle();
        let (mut printed, mut wire) = (0, String::new());
        for (are_last_words, length, wanted) in steps {
            connect!(output = LOG);
            if are_last_words {
                stop_buffering();
            }
            let hook = set_output_char(None).unwrap();
            text.by_ref().take(length).for_each(|byte| hook(byte));
            printed += length;
            wire += &read(&LOG, wanted);
        }
        let (rest, lost) = drain(&LOG);
        let (arrived, announced) = arrived_and_announced(&(wire + &rest));
        prop_assert_eq!((arrived + announced, arrived + lost), (printed, printed));
    }

    /// Replacing each notice with that many bytes of the printed text must give the printed text.
    #[test]
    fn every_byte_arrives_or_is_in_the_notice_at_its_place(
        steps in prop::collection::vec((1..30_usize, 0..12_usize), 0..300),
    ) {
        let ring = marking_ring::<40>();
        let line = |number: usize| format!("<{}{number}>\n", "x".repeat(number % 23));
        let printed: String = (0..1000).map(line).collect();
        let (mut length, mut wire) = (0, String::new());
        for (piece, wanted) in steps {
            write(&ring, &printed[length..length + piece]);
            length += piece;
            wire += &read(&ring, wanted);
        }
        wire += &read(&ring, 1000);

        let mut parts = wire.split('[');
        let mut position = 0;
        let mut text = parts.next().unwrap_or_default();
        loop {
            let kept = text.strip_suffix("\r\n").unwrap_or(text);
            prop_assert!(printed[position..].starts_with(kept), "{wire}");
            position += kept.len();
            let Some(part) = parts.next() else { break };
            let count;
            (count, text) = part.split_once(" bytes lost]\r\n").unwrap();
            position += count.parse::<usize>().unwrap();
        }
        prop_assert_eq!(position, length);
    }
}
