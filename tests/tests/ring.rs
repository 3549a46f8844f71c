//! The memory console.

use printk_runtime::{Fmt, Ring, Sink, connect, fprintk, printk};
use tests::{Wire, to_wire};

fn drain<const N: usize>(ring: &Ring<N>) -> (String, usize) {
    let mut text = String::new();
    let drained = ring.drain(&mut Fmt(&mut text)).unwrap();
    assert_eq!(drained.written, text.len());
    (text, drained.lost)
}

/// A sink that is a closure.
struct Each<F>(F);

impl<F: FnMut(u8) -> Result<(), ()>> Sink for Each<F> {
    type Error = ();

    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), ()> {
        bytes.iter().copied().try_for_each(&mut self.0)
    }
}

#[test]
fn early_output_reaches_a_hook_with_one_cr() {
    static RING: Ring<16> = Ring::new();
    let wire = Wire::claim();
    connect!(output = RING);
    printk!("boot %d\n", 1);
    assert_eq!(wire.take(), b"");
    let Ok(drained) = RING.drain(&mut (to_wire as extern "C" fn(u8)));
    assert_eq!((wire.take_text().as_str(), drained.lost), ("boot 1\r\n", 0));
}

#[test]
fn the_oldest_bytes_give_way_and_are_reported_once() {
    let ring = Ring::<5>::new();
    for (text, kept, lost) in [
        ("abc", "abc", 0),
        ("defgh", "defgh", 0),
        ("0123456789ab", "789ab", 7),
        ("", "", 0),
    ] {
        fprintk!(&ring, "%s", text).unwrap();
        assert_eq!(drain(&ring), (kept.to_owned(), lost));
    }
    let tiny = Ring::<1>::new();
    fprintk!(&tiny, "abc").unwrap();
    assert_eq!(drain(&tiny), ("c".to_owned(), 2));
}

#[test]
fn a_failed_drain_loses_nothing() {
    let ring = Ring::<4>::new();
    fprintk!(&ring, "abcde").unwrap();
    assert_eq!(
        ring.drain(&mut Each(|byte| if byte == b'b' {
            Ok(())
        } else {
            Err(())
        })),
        Err(())
    );
    assert_eq!(drain(&ring), ("cde".to_owned(), 1));
}

#[test]
fn a_byte_that_cannot_go_back_is_counted() {
    let ring = Ring::<2>::new();
    fprintk!(&ring, "ab").unwrap();
    let fill_then_fail = |_| {
        ring.put(b'c');
        Err(())
    };
    assert_eq!(ring.drain(&mut Each(fill_then_fail)), Err(()));
    assert_eq!(drain(&ring), ("bc".to_owned(), 1));
}

#[test]
fn the_sink_runs_outside_the_critical_section_and_may_print() {
    let ring = Ring::<8>::new();
    fprintk!(&ring, "abc").unwrap();
    // Another thread could not get in, and this would hang, if the drain held the section.
    let echo = |byte: u8| {
        std::thread::scope(|scope| {
            scope
                .spawn(|| ring.put(byte.to_ascii_uppercase()))
                .join()
                .map_err(drop)
        })
    };
    assert_eq!(ring.drain(&mut Each(echo)).unwrap().written, 3);
    assert_eq!(drain(&ring), ("ABC".to_owned(), 0));
}

#[test]
fn a_drain_keeps_characters_whole_wherever_the_ring_wraps() {
    let ring = Ring::<17>::new();
    for _ in 0..17 {
        fprintk!(&ring, "21 °C €🦀").unwrap();
        assert_eq!(drain(&ring), ("21 °C €🦀".to_owned(), 0));
    }
}

#[test]
fn a_character_that_is_still_arriving_waits_only_for_a_text_sink() {
    let ring = Ring::<8>::new();
    fprintk!(&ring, b"a\xE2\x82").unwrap();
    assert_eq!(drain(&ring), ("a".to_owned(), 0));
    fprintk!(&ring, b"\xAC\xE2b\xE2").unwrap();
    let mut raw = Vec::new();
    let keep = |byte| {
        raw.push(byte);
        Ok(())
    };
    ring.drain(&mut Each(keep)).unwrap();
    assert_eq!(raw, b"\xE2\x82\xAC\xE2b\xE2");
}

#[test]
fn a_failed_drain_puts_a_character_back_whole() {
    let ring = Ring::<8>::new();
    fprintk!(&ring, "€a").unwrap();
    assert_eq!(ring.drain(&mut Each(|_| Err(()))), Err(()));
    assert_eq!(drain(&ring), ("€a".to_owned(), 0));
}

#[test]
fn peek_copies_the_newest_bytes_wherever_the_ring_wraps() {
    let printed = "abcdefghijklmnopqrstuvwxyz0123";
    for (length, already_read) in (0..printed.len()).flat_map(|length| [(length, 0), (length, 3)]) {
        let ring = Ring::<10>::new();
        let Ok(_) = fprintk!(&ring, "%s", &printed[..length]);
        let removed = ring.read(&mut [0; 3][..already_read]);
        let stored = &printed[length.saturating_sub(10) + removed..length];
        for room in 0..12 {
            let mut buffer = vec![b'-'; room];
            let newest = &stored[stored.len().saturating_sub(room)..];
            assert_eq!(ring.peek(&mut buffer), newest.len());
            assert_eq!(buffer, format!("{newest:-<room$}").as_bytes());
        }
        assert_eq!(drain(&ring).0, stored);
    }
}

#[test]
fn peek_neither_shows_a_notice_nor_uses_it_up() {
    let ring = Ring::<12>::new();
    ring.mark_losses();
    let Ok(_) = fprintk!(&ring, "clock up\npll up\n");
    let mut buffer = [0; 64];
    let length = ring.peek(&mut buffer);
    assert_eq!(&buffer[..length], b"k up\npll up\n");
    assert_eq!(drain(&ring), ("[9 bytes lost]\r\npll up\n".into(), 9));
}
