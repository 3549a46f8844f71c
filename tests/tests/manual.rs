//! Checks claims of the manual that its doc tests cannot show and that no other test covers.

#[path = "../../firmware/hals/stm32f0/src/polled.rs"]
mod polled;

use std::convert::Infallible;
use std::sync::atomic::{AtomicUsize, Ordering};

use printk_runtime::{Attempt, Device, Logger, Sink, Transmit, connect, flush, fprintk, printk};
use tests::{Wire, to_wire};

/// `docs/memory.md`, "Buffers and sinks".
#[test]
fn a_sink_may_get_one_value_in_several_writes() {
    struct Writes(Vec<Vec<u8>>);

    impl Sink for Writes {
        type Error = Infallible;

        fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
            self.0.push(bytes.to_vec());
            Ok(())
        }
    }

    let mut writes = Writes(Vec::new());
    assert_eq!(fprintk!(writes, "%v", Some(1)), Ok(7));
    assert_eq!(writes.0.concat(), b"Some(1)");
    assert_eq!(writes.0.len(), 3);
}

/// `docs/consoles.md`, "Before a reset".
#[test]
fn the_logger_flushes_only_when_it_is_asked_to() {
    struct CountsFlushes;

    impl Transmit for CountsFlushes {
        fn transmit(&mut self, _byte: u8) -> Attempt {
            Attempt::Sent
        }

        fn flush(&mut self) -> Attempt {
            FLUSHES.fetch_add(1, Ordering::Relaxed);
            Attempt::Sent
        }
    }

    static FLUSHES: AtomicUsize = AtomicUsize::new(0);
    static UART: Device<CountsFlushes> = Device::new();

    let _wire = Wire::claim();
    UART.attach(CountsFlushes);
    connect!(output = UART);
    log::set_logger(&Logger).unwrap();
    log::set_max_level(log::LevelFilter::Info);

    log::error!("overrun");
    assert_eq!(FLUSHES.load(Ordering::Relaxed), 0);
    log::logger().flush();
    assert_eq!(FLUSHES.load(Ordering::Relaxed), 1);
}

/// `docs/consoles.md`, "Before a reset".
#[test]
fn the_adapter_for_embedded_hal_02_waits_for_the_last_byte() {
    /// Holds each byte until it has answered `WouldBlock` once, as a busy UART does.
    struct SlowUart(Option<u8>);

    impl embedded_hal_02::serial::Write<u8> for SlowUart {
        type Error = Infallible;

        fn write(&mut self, byte: u8) -> nb::Result<(), Infallible> {
            self.flush()?;
            self.0 = Some(byte);
            Ok(())
        }

        fn flush(&mut self) -> nb::Result<(), Infallible> {
            let Some(held) = self.0.take() else {
                return Ok(());
            };
            to_wire(held);
            Err(nb::Error::WouldBlock)
        }
    }

    static UART: Device<polled::Polled<SlowUart>> = Device::new();

    let wire = Wire::claim();
    UART.attach(polled::Polled(SlowUart(None)));
    connect!(output = UART);
    printk!("reset");
    assert_eq!(wire.take_text(), "rese");
    flush();
    assert_eq!(wire.take_text(), "t");
}
