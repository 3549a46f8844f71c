//! A driver whose flush never ends if nothing has been sent since its last flush.

use std::panic::catch_unwind;

use embedded_hal_nb::{nb, serial};
use printk_runtime::{Device, Nb, Ring, connect, flush, pr_panic, printk, stop_buffering};
use tests::{Wire, to_wire};

/// A model of the UART in atsamd-hal 0.23. The hardware sets its "transmit complete" flag when the
/// last byte has left. The driver's `flush` waits for that flag, and then clears it.
#[derive(Default)]
struct Sercom {
    /// The bytes that have not left yet. One byte leaves each time that `flush` polls the flag.
    shifting: Vec<u8>,
    is_transmit_complete: bool,
    fails_next_call: bool,
}

impl Sercom {
    fn check_for_error(&mut self) -> Result<(), serial::ErrorKind> {
        if std::mem::take(&mut self.fails_next_call) {
            return Err(serial::ErrorKind::Other);
        }
        Ok(())
    }
}

impl serial::ErrorType for Sercom {
    type Error = serial::ErrorKind;
}

impl serial::Write for Sercom {
    fn write(&mut self, byte: u8) -> nb::Result<(), serial::ErrorKind> {
        self.check_for_error()?;
        self.fails_next_call = byte == b'!';
        self.shifting.push(byte);
        self.is_transmit_complete = false;
        Ok(())
    }

    fn flush(&mut self) -> nb::Result<(), serial::ErrorKind> {
        self.check_for_error()?;
        if std::mem::take(&mut self.is_transmit_complete) {
            return Ok(());
        }
        assert!(!self.shifting.is_empty(), "the real driver would hang");
        to_wire(self.shifting.remove(0));
        self.is_transmit_complete = self.shifting.is_empty();
        Err(nb::Error::WouldBlock)
    }
}

static LOG: Ring<64> = Ring::new();
static UART: Device<Nb<Sercom>> = Device::new();

/// Runs `test` with the device as the console, and then with the device as a ring's drain.
fn on_both_consoles(test: impl Fn(&Wire)) {
    let wire = Wire::claim();
    let connections: [fn(); 2] = [
        || connect!(output = UART),
        || connect!(output = LOG, drain = UART),
    ];
    for connect in connections {
        UART.attach(Nb(Sercom::default()));
        connect();
        test(&wire);
    }
}

#[test]
fn a_flush_with_nothing_new_returns() {
    on_both_consoles(|wire| {
        flush();
        printk!("one\n");
        flush();
        flush();
        assert_eq!(wire.take(), b"one\r\n");
        stop_buffering();
        printk!("two\n");
        assert_eq!(wire.take(), b"two\r\n");
        flush();
    });
}

#[test]
fn the_report_of_an_assertion_arrives() {
    on_both_consoles(|wire| {
        printk!("before\n");
        flush();
        assert!(catch_unwind(|| pr_panic!("mode %u", 7)).is_err());
        flush();
        let expected = "before\r\n[ERROR flush_once] mode 7\r\n";
        assert_eq!(wire.take_text(), expected);
    });
}

#[test]
fn a_new_driver_is_not_flushed_for_the_bytes_of_the_old_one() {
    let wire = Wire::claim();
    UART.attach(Nb(Sercom::default()));
    connect!(output = UART);
    printk!("old");
    UART.attach(Nb(Sercom::default()));
    flush();
    assert_eq!(wire.take(), b"");
}

#[test]
fn the_bytes_of_a_driver_that_is_detached_and_attached_again_arrive() {
    on_both_consoles(|wire| {
        printk!("one");
        flush();
        UART.put(b'2');
        UART.attach(UART.detach().unwrap());
        flush();
        assert_eq!(wire.take(), b"one2");
        UART.attach(UART.detach().unwrap());
        flush();
        assert_eq!(wire.take(), b"");
    });
}

#[test]
fn a_byte_that_the_driver_refused_is_not_waited_for() {
    on_both_consoles(|wire| {
        UART.attach(Nb(Sercom {
            fails_next_call: true,
            ..Sercom::default()
        }));
        printk!("a");
        flush();
        flush();
        assert_eq!(wire.take(), b"");
    });
}

#[test]
fn a_flush_that_failed_is_tried_again_by_the_next_flush() {
    on_both_consoles(|wire| {
        printk!("a!");
        flush();
        assert_eq!(wire.take(), b"");
        flush();
        assert_eq!(wire.take(), b"a!");
    });
}

#[test]
fn detach_leaves_the_contents_of_a_ring_for_the_next_driver() {
    let wire = Wire::claim();
    UART.attach(Nb(Sercom::default()));
    connect!(output = LOG, drain = UART);
    printk!("old");
    let Ok(_) = LOG.drain(&mut &UART);
    printk!("new");
    UART.detach();
    assert_eq!(wire.take(), b"old");
    UART.attach(Nb(Sercom::default()));
    flush();
    assert_eq!(wire.take(), b"new");
}
