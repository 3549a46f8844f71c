//! A `Device` as the console.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use printk_runtime::{
    Attempt, Device, Receive, Transmit, connect, flush, getchark, stop_buffering,
};

use crate::interrupts::{at_every_point, is_in_handler, is_masked};
use crate::symbols::{HANDLERS, OWN, assert_in_order, print};

thread_local! {
    /// Each byte, and whether the handler sent it.
    pub static WIRE: RefCell<Vec<(u8, bool)>> = const { RefCell::new(Vec::new()) };
}

pub extern "C" fn to_wire(byte: u8) {
    WIRE.with_borrow_mut(|wire| wire.push((byte, is_in_handler())));
}

pub fn bytes_of(wire: &[(u8, bool)]) -> Vec<u8> {
    wire.iter().map(|&(byte, _)| byte).collect()
}

/// A UART that is busy at every other try.
#[derive(Default)]
pub struct Uart(bool);

impl Uart {
    fn attempt(&mut self, send: impl FnOnce()) -> Attempt {
        assert!(is_masked());
        self.0 = !self.0;
        if self.0 {
            return Attempt::Busy;
        }
        send();
        Attempt::Sent
    }
}

impl Transmit for Uart {
    fn transmit(&mut self, byte: u8) -> Attempt {
        self.attempt(|| to_wire(byte))
    }

    fn flush(&mut self) -> Attempt {
        self.attempt(|| ())
    }
}

impl Receive for Uart {
    fn receive(&mut self) -> Option<u8> {
        Some(b'k')
    }
}

static UART: Device<Uart> = Device::new();

/// Each gives the number of bytes that it printed.
type Action = (&'static str, fn() -> usize);

const OPERATIONS: [Action; 4] = [
    ("print", || print(OWN)),
    ("flush", || (flush(), 0).1),
    ("poll", || (assert_eq!(getchark(), Some(b'k')), 0).1),
    ("change the driver", || {
        (UART.attach(UART.detach().unwrap()), 0).1
    }),
];

const HANDLING: [Action; 4] = [
    ("print", || print(HANDLERS)),
    ("print and flush", || (print(HANDLERS), flush()).0),
    ("poll", || (getchark(), 0).1),
    ("fault", || (stop_buffering(), print(HANDLERS)).1),
];

#[test]
fn each_byte_arrives_once_and_in_order_or_is_counted() {
    for (name, operation) in OPERATIONS {
        for (handler_name, handler) in HANDLING {
            at_every_point(&format!("{name}, {handler_name}"), |run| {
                UART.attach(Uart::default());
                connect!(output = UART, input = UART);
                WIRE.take();
                let (dropped, handled, mut printed) = (UART.dropped(), Rc::new(Cell::new(0)), 0);
                let count = Rc::clone(&handled);
                run.interrupt(|| printed = operation(), move || count.set(handler()))?;

                let (wire, dropped) = (bytes_of(&WIRE.take()), UART.dropped() - dropped);
                assert_in_order(&wire);
                assert_eq!(wire.len() + dropped, printed + handled.get());
                assert!(dropped == 0 || name == "change the driver");
                Some(())
            });
        }
    }
}
