//! The ways out of a ring. `interleavings` interrupts each of them everywhere.

#![forbid(unused_imports)]

use std::cell::Cell;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use embedded_hal_nb::{nb, serial};
use printk_runtime::{
    Attempt, Device, Fmt, Io, Nb, Ring, Sink, Transmit, connect, flush, fprintk, printk,
    rtems_putc, stop_buffering, vprintk,
};
use proptest::prelude::*;
use tests::{Wire, read, to_wire};

/// Holds its bytes until it is flushed, and runs its function on each first.
struct Uart(Vec<u8>, fn(u8));

impl Transmit for Uart {
    fn transmit(&mut self, byte: u8) -> Attempt {
        self.1(byte);
        self.0.push(byte);
        Attempt::Sent
    }

    fn flush(&mut self) -> Attempt {
        self.0.drain(..).for_each(|byte| to_wire(byte));
        Attempt::Sent
    }
}

#[test]
fn a_write_that_fails_part_way_repeats_nothing() {
    struct Room(usize, Vec<u8>);
    impl serial::ErrorType for Room {
        type Error = serial::ErrorKind;
    }
    impl serial::Write for Room {
        fn write(&mut self, byte: u8) -> nb::Result<(), serial::ErrorKind> {
            self.0 = self.0.checked_sub(1).ok_or(serial::ErrorKind::Other)?;
            self.1.push(byte);
            Ok(())
        }

        fn flush(&mut self) -> nb::Result<(), serial::ErrorKind> {
            Ok(())
        }
    }

    let (ring, text) = (Ring::<32>::new(), "21.5 °C €🦀");
    for size in 1..8 {
        let (mut packets, mut port) = (vec![0; 4 * text.len()], Nb(Room(size, Vec::new())));
        fprintk!(&ring, "%s", text).unwrap();
        assert!(
            packets
                .chunks_mut(size)
                .any(|packet| ring.drain(&mut Io(packet)).is_ok())
        );
        assert!(packets.starts_with(&[text.as_bytes(), b"\0"].concat()));
        fprintk!(&ring, "%s", text).unwrap();
        while ring.drain(&mut port).is_err() {
            port.0.0 = size;
        }
        assert_eq!(port.0.1, text.as_bytes());
    }
}

#[test]
fn notify_follows_each_addition_and_may_read() {
    static RING: Ring<16> = Ring::new();
    static CALLS: AtomicUsize = AtomicUsize::new(0);
    let wire = Wire::claim();
    connect!(output = RING);
    RING.set_notify(Some(|| {
        CALLS.fetch_add(1, Relaxed);
        // Another thread could not get in, and this would hang, inside the ring's section.
        let text = std::thread::spawn(|| read(&RING, 16)).join().unwrap();
        text.bytes().for_each(|byte| to_wire(byte));
    }));
    printk!("a %u\n", 1);
    rtems_putc(b'b');
    fprintk!(&RING, "c").unwrap();
    RING.set_notify(None);
    printk!("d");
    assert_eq!((&*wire.take_text(), CALLS.load(Relaxed)), ("a 1\r\nbc", 3));
}

#[test]
fn a_loss_is_a_line_of_its_own_before_whole_lines() {
    let ring = Ring::<8>::new();
    ring.mark_losses();
    for (text, length, taken) in [
        ("one\ntwo\nsix\n", 99, "[4 bytes lost]\r\ntwo\nsix\n"),
        ("three\nfour\n", 99, "[6 bytes lost]\r\nfour\n"),
        ("five\n", 2, "fi"),
        ("nine\nab\n", 5, "\r\n[3 "),
        ("c\n", 99, "bytes lost]\r\n[5 bytes lost]\r\nab\nc\n"),
        ("a line with no end", 99, "[18 bytes lost]\r\n"),
        (" yet", 99, " yet"),
        ("\nnext\n", 99, "\nnext\n"),
    ] {
        fprintk!(&ring, "%s", text).unwrap();
        assert_eq!(read(&ring, length), taken);
    }
    let drained = ring.drain(&mut Fmt(String::new())).unwrap();
    assert_eq!((drained.written, drained.lost), (0, 36));
}

#[test]
fn a_lazy_device_is_flushed() {
    static UART: LazyLock<Box<Device<Uart>>> = LazyLock::new(Box::default);
    static LOG: LazyLock<Ring<16>> = LazyLock::new(Ring::new);
    let wire = Wire::claim();
    UART.attach(Uart(Vec::new(), |_| {}));
    connect!(output = UART);
    printk!("a");
    flush();
    assert_eq!(wire.take(), b"a");
    connect!(output = LOG, drain = UART);
    printk!("b");
    flush();
    assert_eq!(wire.take(), b"b");
}

#[test]
fn once_buffering_stops_every_print_reaches_the_wire_until_the_next_connect() {
    static LOG: Ring<8> = Ring::new();
    static UART: Device<Uart> = Device::new();
    let wire = Wire::claim();
    UART.attach(Uart(Vec::new(), |_| {}));
    let connections: [fn(); 3] = [
        || connect!(output = LOG, drain = UART),
        || connect!(output = LOG, drain = to_wire),
        || connect!(output = UART),
    ];
    for connect in connections {
        connect();
        printk!("held\n");
        assert_eq!(wire.take(), b"");
        stop_buffering();
        assert_eq!(wire.take(), b"held\r\n");
        printk!("longer than the %s, ", "ring");
        vprintk("and", &[]);
        rtems_putc(b'.');
        assert_eq!(wire.take(), b"longer than the ring, and.");
    }
}

#[test]
fn with_no_driver_the_last_words_use_the_fallback_or_stay() {
    static LOG: Ring<16> = Ring::new();
    static WITH: Device<Uart> = Device::with_fallback(to_wire);
    static WITHOUT: Device<Uart> = Device::new();
    let wire = Wire::claim();
    connect!(output = LOG, drain = WITHOUT);
    printk!("early ");
    stop_buffering();
    printk!("kept ");
    connect!(output = LOG, drain = WITH);
    flush();
    assert_eq!(wire.take(), b"");
    stop_buffering();
    printk!("panic");
    assert_eq!(wire.take(), b"early kept panic");
    connect!(output = WITH);
    printk!("dropped");
    stop_buffering();
    printk!("sent");
    assert_eq!(
        (&*wire.take_text(), WITH.dropped(), WITHOUT.dropped()),
        ("sent", 7, 0)
    );
}

#[test]
fn a_fault_in_the_driver_loses_not_even_the_byte_in_hand() {
    static LOG: Ring<16> = Ring::new();
    static UART: Device<Uart> = Device::with_fallback(to_wire);
    let wire = Wire::claim();
    let fault = |_| {
        stop_buffering();
        printk!("fault");
        std::panic::resume_unwind(Box::new(()));
    };
    UART.attach(Uart(Vec::new(), fault));
    connect!(output = LOG, drain = UART);
    printk!("0123\n");
    assert!(std::panic::catch_unwind(flush).is_err());
    assert_eq!(wire.take(), b"0123\r\nfault");
    assert_eq!(LOG.drain(&mut Fmt(String::new())).unwrap().lost, 0);
}

#[test]
fn a_driver_that_prints_is_heard_and_one_that_unwinds_is_counted() {
    static LOG: Ring<4> = Ring::new();
    static UART: Device<Uart> = Device::new();
    let wire = Wire::claim();
    UART.attach(Uart(Vec::new(), |byte| match byte {
        b'a' => drop(printk!("e")),
        _ => assert_ne!(byte, b'c'),
    }));
    connect!(output = LOG, drain = UART);
    printk!("abcd");
    assert!(std::panic::catch_unwind(flush).is_err());
    flush();
    assert_eq!(wire.take(), b"abde");
    assert_eq!(LOG.drain(&mut Fmt(String::new())).unwrap().lost, 1);
}

#[test]
fn a_hook_that_flushes_keeps_the_order() {
    static LOG: Ring<16> = Ring::new();
    extern "C" fn flushing(byte: u8) {
        flush();
        to_wire(byte);
    }
    let wire = Wire::claim();
    connect!(output = LOG, drain = flushing);
    printk!("0123");
    flush();
    assert_eq!(wire.take(), b"0123");
}

#[test]
fn a_drain_to_a_device_with_no_driver_leaves_the_log_in_the_ring() {
    let (ring, uart) = (Ring::<16>::new(), Device::new());
    fprintk!(&ring, "boot\n").unwrap();
    let Ok(early) = ring.drain(&mut &uart);
    uart.attach(Fmt(String::new()));
    let Ok(late) = ring.drain(&mut &uart);
    assert_eq!((early.written, late.written, uart.dropped()), (0, 5, 0));
    assert_eq!(uart.detach().unwrap().0, "boot\n");
}

/// A sink whose first write is interrupted by this handler, and then fails.
struct Interrupted(fn());

impl Sink for Interrupted {
    type Error = ();

    fn write_bytes(&mut self, _bytes: &[u8]) -> Result<(), ()> {
        self.0();
        Err(())
    }
}

#[test]
fn a_fault_sends_the_character_in_hand_whatever_came_between() {
    static LOG: Ring<8> = Ring::new();
    let wire = Wire::claim();
    let cases: [(fn(), &str); 4] = [
        (flush, "ab€!"),
        (|| assert_eq!(read(&LOG, 1), "a"), "€b!"),
        (|| _ = LOG.drain(&mut Fmt(String::new())), "€!"),
        (|| _ = printk!("12345678"), "€12345678!"),
    ];
    for (between, expected) in cases {
        thread_local!(static BETWEEN: Cell<fn()> = const { Cell::new(|| {}) });
        BETWEEN.set(between);
        connect!(output = LOG, drain = to_wire);
        printk!("€ab");
        let fault = || {
            BETWEEN.get()();
            stop_buffering();
            printk!("!");
        };
        assert!(LOG.drain(&mut Interrupted(fault)).is_err());
        flush();
        assert_eq!(wire.take_text(), expected);
    }
}

#[test]
fn a_failed_write_wakes_a_reader_that_found_the_ring_empty() {
    static LOG: Ring<8> = Ring::new();
    let wire = Wire::claim();
    LOG.put(b'a');
    LOG.set_notify(Some(|| {
        read(&LOG, 8).bytes().for_each(|byte| to_wire(byte));
    }));
    let reader = || assert_eq!(read(&LOG, 8), "");
    assert!(LOG.drain(&mut Interrupted(reader)).is_err());
    assert_eq!(wire.take(), b"a");
}

#[test]
fn once_buffering_stops_lines_from_threads_do_not_mix() {
    static LOG: Ring<16> = Ring::new();
    extern "C" fn slow(byte: u8) {
        to_wire(byte);
        std::thread::yield_now();
    }
    let wire = Wire::claim();
    connect!(output = LOG, drain = slow);
    stop_buffering();
    std::thread::scope(|scope| {
        for id in 0..4 {
            scope.spawn(move || (0..300).for_each(|_| _ = printk!("%020d\n", id)));
        }
    });
    let text = wire.take_text();
    let count = |id| text.matches(&format!("{id:020}\r\n")).count();
    assert_eq!([0, 1, 2, 3].map(count), [300; 4]);
}

proptest! {
    #[test]
    fn read_takes_the_oldest_bytes_at_any_length(steps: Vec<(u8, u8)>) {
        let (ring, mut model, mut next) = (Ring::<150>::new(), Vec::new(), (0..=u8::MAX).cycle());
        for (added, wanted) in steps {
            model.extend(next.by_ref().take(added.into()).inspect(|&byte| ring.put(byte)));
            model.drain(..model.len().saturating_sub(150));
            let mut packet = vec![0; wanted.into()];
            let length = ring.read(&mut packet);
            prop_assert_eq!(length, model.len().min(packet.len()));
            prop_assert!(model.drain(..length).eq(packet.into_iter().take(length)));
        }
    }
}

#[test]
fn a_failed_write_goes_back_even_if_another_reader_has_passed_it() {
    static LOG: Ring<8> = Ring::new();
    fprintk!(&LOG, "abcdef").unwrap();
    let other_reader = || assert_eq!(read(&LOG, 2), "bc");
    assert!(LOG.drain(&mut Interrupted(other_reader)).is_err());
    let mut rest = String::new();
    let drained = LOG.drain(&mut Fmt(&mut rest)).unwrap();
    assert_eq!((rest.as_str(), drained.lost), ("adef", 0));
}
