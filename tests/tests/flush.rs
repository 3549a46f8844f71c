//! Nothing is lost at the end: `flush`, and drivers that buffer or are interrupted.

use embedded_io::ErrorKind;
use printk_runtime::{
    Device, Fmt, Io, Logger, Ring, connect, flush, fprintk, printk, set_output_char,
};
use tests::{Wire, to_wire};

/// Sends only when it is flushed, takes two bytes at most, and is interrupted at every other call.
#[derive(Default)]
struct Buffering {
    held: Vec<u8>,
    was_interrupted: bool,
}

impl Buffering {
    fn interrupt(&mut self) -> Result<(), ErrorKind> {
        self.was_interrupted = !self.was_interrupted;
        if self.was_interrupted {
            Err(ErrorKind::Interrupted)
        } else {
            Ok(())
        }
    }
}

impl embedded_io::ErrorType for Buffering {
    type Error = ErrorKind;
}

impl embedded_io::Write for Buffering {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        self.interrupt()?;
        // From inside the driver it must not wait for the driver.
        flush();
        let taken = &bytes[..bytes.len().min(2)];
        self.held.extend(taken);
        Ok(taken.len())
    }

    fn flush(&mut self) -> Result<(), ErrorKind> {
        self.interrupt()?;
        self.held.drain(..).for_each(|byte| to_wire(byte));
        Ok(())
    }
}

#[test]
fn an_interrupted_write_is_retried() {
    let _wire = Wire::claim();
    let mut sink = Io(Buffering::default());
    assert_eq!(fprintk!(sink, "hello %s", "world"), Ok(11));
    assert_eq!(sink.0.held, b"hello world");
}

#[test]
fn the_loggers_flush_empties_a_device() {
    static UART: Device<Io<Buffering>> = Device::new();
    let wire = Wire::claim();
    UART.attach(Io(Buffering::default()));
    connect!(output = UART);
    printk!("hello %s\n", "world");
    assert_eq!(wire.take(), b"");
    log::Log::flush(&Logger);
    assert_eq!((&*wire.take_text(), UART.dropped()), ("hello world\r\n", 0));
}

#[test]
fn only_the_console_whose_hook_is_installed_is_flushed() {
    static UART: Device<Io<Buffering>> = Device::new();
    let wire = Wire::claim();
    UART.attach(Io(Buffering::default()));
    connect!(output = UART);
    printk!("held");
    let device = set_output_char(Some(to_wire));
    flush();
    assert_eq!(wire.take(), b"");
    set_output_char(device);
    flush();
    assert_eq!(wire.take(), b"held");
}

#[test]
fn a_ring_waits_for_its_device_and_keeps_its_count_of_lost_bytes() {
    static LOG: Ring<8> = Ring::new();
    static UART: Device<Io<Buffering>> = Device::new();
    let wire = Wire::claim();
    connect!(output = LOG, drain = UART);
    printk!("clock up\n");
    flush();
    UART.attach(Io(Buffering::default()));
    flush();
    assert_eq!((&*wire.take_text(), UART.dropped()), ("ock up\r\n", 0));
    let drained = LOG.drain(&mut Fmt(String::new())).unwrap();
    assert_eq!((drained.written, drained.lost), (0, 2));
}
