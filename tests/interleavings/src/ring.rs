//! A `Ring` as the console, with each kind of drain.

use std::cell::Cell;
use std::sync::mpsc;

use printk_runtime::{Device, Ring, Sink, connect, flush, printk, stop_buffering};

use crate::device::{Uart, WIRE, bytes_of, to_wire};
use crate::interrupts::{Run, at_every_point, is_masked, point};
use crate::symbols::{EARLIER, HANDLERS, OWN, assert_in_order, print};

const SIZE: usize = 21;
/// The symbols in each of the earlier lines.
const LINE: u8 = 3;

static UART: Device<Uart> = Device::new();

thread_local! {
    static RING: Cell<Option<&'static Ring<SIZE>>> = const { Cell::new(None) };
    static PRINTED: Cell<usize> = const { Cell::new(0) };
    static LOST: Cell<usize> = const { Cell::new(0) };
}

fn ring() -> &'static Ring<SIZE> {
    RING.get().unwrap()
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Action {
    Print,
    Put,
    Flush,
    Read,
    DrainToDevice,
    DrainToSink,
    DrainToFailingSink,
    Notify,
    /// Stops buffering and prints. As a handler, it never returns.
    Fault,
}

#[allow(clippy::enum_glob_use, reason = "for the lists")]
use Action::*;

/// Takes this many writes, and fails the next. An interrupt may land before each.
struct Fails(usize);

impl Sink for Fails {
    type Error = ();

    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), ()> {
        assert!(!is_masked());
        point();
        self.0 = self.0.checked_sub(1).ok_or(())?;
        for &byte in bytes {
            to_wire(byte);
        }
        Ok(())
    }
}

fn drain(sink: &mut impl Sink) {
    let lost = ring().drain(sink).map_or(0, |drained| drained.lost);
    LOST.set(LOST.get() + lost);
}

impl Action {
    fn run(self, mut symbols: std::ops::Range<u8>) {
        if matches!(self, Print | Put | Fault) {
            PRINTED.set(PRINTED.get() + symbols.len());
        }
        match self {
            Print => drop(print(symbols)),
            Put => symbols.by_ref().for_each(|byte| ring().put(byte)),
            Flush => flush(),
            Read => {
                let mut packet = [0; 19];
                let length = ring().read(&mut packet);
                packet
                    .into_iter()
                    .take(length)
                    .for_each(|byte| to_wire(byte));
            }
            DrainToDevice => drain(&mut &UART),
            DrainToSink => drain(&mut Fails(usize::MAX)),
            DrainToFailingSink => drain(&mut Fails(2)),
            Notify => {
                ring().set_notify(Some(|| assert!(!is_masked())));
                PRINTED.set(PRINTED.get() + 1);
                ring().put(b'.');
            }
            Fault => {
                stop_buffering();
                print(symbols);
            }
        }
    }

    /// Whether it holds bytes for a while, in which another reader may overtake them.
    fn has_bytes_in_flight(self) -> bool {
        matches!(self, Read | DrainToSink | DrainToFailingSink)
    }

    fn takes(self) -> bool {
        !matches!(self, Print | Put | Notify)
    }
}

#[derive(Clone, Copy, Debug)]
struct Case {
    operation: Action,
    handler: Action,
    /// Four fill the ring, but for a byte.
    lines: u8,
    marks_losses: bool,
    drains_to_hook: bool,
    keeps_oldest: bool,
}

impl Case {
    fn set_up(self) {
        RING.set(Some(Box::leak(Box::default())));
        UART.attach(Uart::default());
        if self.drains_to_hook {
            connect!(output = ring(), drain = to_wire);
        } else {
            connect!(output = ring(), drain = UART);
        }
        // So that the bytes wrap around.
        printk!("%15s", "");
        flush();
        printk!("\n");
        flush();
        if self.marks_losses {
            ring().mark_losses();
        }
        if self.keeps_oldest {
            ring().keep_oldest();
        }
        for first in EARLIER.step_by(LINE.into()).take(self.lines.into()) {
            print(first..first + LINE);
            printk!("\n");
        }
        WIRE.take();
        PRINTED.set(usize::from(self.lines * (LINE + 2)));
        LOST.set(0);
    }

    fn run(self, run: &Run) -> Option<()> {
        self.set_up();
        let (sender, at_the_fault) = mpsc::channel();
        let handler = move || {
            self.handler.run(HANDLERS);
            // What a reader has copied is its own, so that is judged when it has passed it on.
            if self.handler == Fault && self.operation != Read {
                sender.send(WIRE.with_borrow(Clone::clone)).unwrap();
            }
        };
        run.interrupt(|| self.operation.run(OWN), handler)?;
        flush();
        if let Ok(wire) = at_the_fault.try_recv() {
            // The handler never returned, so nothing that was sent after it counts.
            assert!(bytes_of(&wire).ends_with(&HANDLERS.collect::<Vec<_>>()));
            WIRE.set(wire);
            let prints = matches!(self.operation, Print | Put | Notify | Fault);
            self.check(if prints { OWN.len() } else { 0 });
        } else {
            self.check(0);
        }
        Some(())
    }

    /// `unprinted` bytes at most never reached the library.
    fn check(self, unprinted: usize) {
        let sent = WIRE.with_borrow(Vec::len);
        drain(&mut Fails(usize::MAX));
        let wire = WIRE.take();
        assert_eq!(wire.len(), sent, "bytes were left in the ring");
        let bytes = bytes_of(&wire);

        let may_overtake = self.operation.has_bytes_in_flight() && self.handler.takes();
        if may_overtake {
            let mut sorted: Vec<_> = bytes
                .iter()
                .copied()
                .filter(|byte| !byte.is_ascii())
                .collect();
            sorted.sort_unstable();
            assert_in_order(&sorted);
            for reader in [false, true] {
                let own: Vec<_> = wire
                    .iter()
                    .copied()
                    .filter(|&(_, by)| by == reader)
                    .collect();
                assert_in_order(&bytes_of(&own));
            }
        } else {
            assert_in_order(&bytes);
        }

        let accounted = PRINTED.get().saturating_sub(unprinted)..=PRINTED.get();
        if !self.marks_losses {
            assert!(
                accounted.contains(&(bytes.len() + LOST.get())),
                "{}",
                bytes.escape_ascii()
            );
        } else if !may_overtake {
            // The operation does go on after a fault here, and its last bytes may then be dropped.
            let dropped_later = if self.keeps_oldest { unprinted } else { 0 };
            let announced = LOST.get().saturating_sub(dropped_later)..=LOST.get();
            assert!(
                announced.contains(&marked(&bytes)),
                "{}",
                bytes.escape_ascii()
            );
        }
    }
}

/// The sum of the notices, each of which must be a line, and be followed by the start of one.
fn marked(wire: &[u8]) -> usize {
    let mut sum = 0;
    for start in (0..wire.len()).filter(|&index| wire[index] == b'[') {
        let text = String::from_utf8_lossy(&wire[start + 1..]);
        let (count, _) = text.split_once(" bytes lost]\r\n").unwrap();
        sum += count.parse::<usize>().unwrap();
        assert!(
            start == 0 || wire[start - 1] == b'\n',
            "{}",
            wire.escape_ascii()
        );
        let next = wire.get(start + count.len() + "[ bytes lost]\r\n".len());
        let is_mid_line = |&next: &u8| {
            next == b'\r' || (EARLIER.contains(&next) && (next - EARLIER.start) % LINE != 0)
        };
        assert!(!next.is_some_and(is_mid_line), "{}", wire.escape_ascii());
    }
    sum
}

#[test]
fn once_buffering_stops_nothing_lands_inside_a_piece() {
    static LOG: Ring<4> = Ring::new();
    at_every_point("a piece", |run| {
        UART.attach(Uart::default());
        connect!(output = LOG, drain = UART);
        stop_buffering();
        WIRE.take();
        run.interrupt(|| _ = printk!("the report"), || _ = printk!("|"))?;
        let wire = bytes_of(&WIRE.take());
        assert!(matches!(&wire[..], b"|the report" | b"the report|"));
        Some(())
    });
}

#[test]
fn each_byte_arrives_once_and_in_order_or_is_counted() {
    let handlers = [Print, Flush, Read, DrainToDevice, DrainToSink, Fault];
    for operation in handlers
        .into_iter()
        .chain([Put, DrainToFailingSink, Notify])
    {
        for (handler, lines) in handlers
            .into_iter()
            .flat_map(|handler| [1, 4, 7].map(|lines| (handler, lines)))
        {
            for options in 0..8 {
                let [marks_losses, drains_to_hook, keeps_oldest] =
                    [1, 2, 4].map(|bit| options & bit != 0);
                let case = Case {
                    operation,
                    handler,
                    lines,
                    marks_losses,
                    drains_to_hook,
                    keeps_oldest,
                };
                at_every_point(&format!("{case:?}"), |run| case.run(&run));
            }
        }
    }
}
