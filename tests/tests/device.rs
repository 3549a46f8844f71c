//! A HAL's UART as the console.

use std::collections::VecDeque;

use embedded_hal_nb::{nb, serial};
use embedded_io::ErrorKind;
use printk_runtime::{Device, Fmt, Io, Nb, connect, fprintk, getchark, printk};
use tests::{Wire, to_wire};

/// A UART that is busy at every other try, and for which some bytes are special.
#[derive(Default)]
struct Uart {
    sent: Vec<u8>,
    waiting: VecDeque<u8>,
    busy: bool,
}

const FAILS: u8 = b'#';
const TAKES_NOTHING: u8 = b'0';
const PRINTS: u8 = b'@';
const PANICS: u8 = b'!';

impl embedded_io::ErrorType for Uart {
    type Error = ErrorKind;
}

impl embedded_io::Write for Uart {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        match bytes[0] {
            FAILS => return Err(ErrorKind::Other),
            TAKES_NOTHING => return Ok(0),
            PRINTS => drop(printk!("inner %d", getchark().is_some())),
            PANICS => panic!("the driver broke"),
            _ => {}
        }
        self.sent.push(bytes[0]);
        Ok(1)
    }

    fn flush(&mut self) -> Result<(), ErrorKind> {
        Ok(())
    }
}

impl embedded_io::Read for Uart {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize, ErrorKind> {
        buffer[0] = self
            .waiting
            .pop_front()
            .expect("a read with nothing waiting would block");
        if buffer[0] == FAILS {
            Err(ErrorKind::Other)
        } else {
            Ok(1)
        }
    }
}

impl embedded_io::ReadReady for Uart {
    fn read_ready(&mut self) -> Result<bool, ErrorKind> {
        Ok(!self.waiting.is_empty())
    }
}

impl serial::ErrorType for Uart {
    type Error = serial::ErrorKind;
}

impl serial::Write for Uart {
    fn write(&mut self, byte: u8) -> nb::Result<(), serial::ErrorKind> {
        self.busy = !self.busy;
        if self.busy {
            return Err(nb::Error::WouldBlock);
        }
        let written = embedded_io::Write::write(self, &[byte]);
        written
            .map(drop)
            .map_err(|_| serial::ErrorKind::Other.into())
    }

    fn flush(&mut self) -> nb::Result<(), serial::ErrorKind> {
        Ok(())
    }
}

impl serial::Read for Uart {
    fn read(&mut self) -> nb::Result<u8, serial::ErrorKind> {
        match self.waiting.pop_front() {
            None => Err(nb::Error::WouldBlock),
            Some(FAILS) => Err(serial::ErrorKind::Overrun.into()),
            Some(byte) => Ok(byte),
        }
    }
}

fn uart_with_input(input: &[u8]) -> Uart {
    Uart {
        waiting: input.iter().copied().collect(),
        ..Uart::default()
    }
}

/// The same test for both adapters.
macro_rules! console_test {
    ($name:ident, $Adapter:ident) => {
        #[test]
        fn $name() {
            static UART: Device<$Adapter<Uart>> = Device::new();
            let _wire = Wire::claim();
            connect!(output = UART, input = UART);
            printk!("early");
            assert_eq!((UART.dropped(), getchark()), (5, None));

            assert!(UART.attach($Adapter(uart_with_input(b"\xFF#b"))).is_none());
            assert_eq!(printk!("a#%d\n", 1), 4);
            assert_eq!(UART.dropped(), 6, "an error drops one byte");
            printk!("x@y");
            assert_eq!(UART.dropped(), 13, "re-entry drops the inner print");
            assert_eq!(
                [(); 4].map(|()| getchark()),
                [Some(0xFF), None, Some(b'b'), None]
            );
            assert_eq!(UART.detach().unwrap().0.sent, b"a1\r\nx@y");
        }
    };
}

console_test!(an_embedded_io_uart_is_the_console, Io);
console_test!(an_embedded_hal_nb_uart_is_the_console, Nb);

#[test]
fn re_entry_goes_to_the_fallback() {
    static UART: Device<Io<Uart>> = Device::with_fallback(to_wire);
    let wire = Wire::claim();
    UART.attach(Io(uart_with_input(b"a")));
    connect!(output = UART, input = UART);
    printk!("x@y");
    assert_eq!((wire.take_text().as_str(), UART.dropped()), ("inner 0", 0));
    assert_eq!(UART.attach(Io(Uart::default())).unwrap().0.sent, b"x@y");
}

#[test]
fn a_driver_that_takes_nothing_or_panics_does_not_jam_the_device() {
    static UART: Device<Io<Uart>> = Device::new();
    UART.attach(Io(Uart::default()));
    UART.put(TAKES_NOTHING);
    assert!(std::panic::catch_unwind(|| UART.put(PANICS)).is_err());
    assert_eq!(fprintk!(&UART, "ok\n"), Ok(3));
    assert_eq!(
        (UART.dropped(), UART.detach().unwrap().0.sent),
        (1, b"ok\n".to_vec())
    );
}

#[test]
fn as_a_sink_an_nb_uart_waits_and_reports_errors() {
    let mut sink = Nb(Uart::default());
    assert_eq!(fprintk!(sink, "%d#b", 12), Err(serial::ErrorKind::Other));
    assert_eq!(sink.0.sent, b"12");
}

#[test]
fn a_fmt_writer_is_a_uart_that_gets_whole_characters() {
    static UART: Device<Fmt<heapless::String<24>>> = Device::new();
    let _wire = Wire::claim();
    UART.attach(Fmt(heapless::String::new()));
    connect!(output = UART);
    printk!("%d °C %c\n", 21, '🦀');
    printk!(b"\xE2\x82a\xFF");
    assert_eq!(UART.dropped(), 0);
    printk!("bc€");
    assert_eq!(UART.dropped(), 3, "the last character does not fit");
    assert_eq!(UART.detach().unwrap().0, "21 °C 🦀\r\n\u{FFFD}a\u{FFFD}bc");
}
