//! RTT as the console, with a probe that may read at any point.

use std::cell::RefCell;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use printk_runtime::{connect, flush, getchark, printk, rtt_dropped, stop_buffering};

use crate::interrupts::at_every_point;
use crate::symbols::{EARLIER, HANDLERS, OWN, assert_in_order, print};

/// The start of the control block, as the protocol has it. `cargo xtask cores` holds it to SEGGER's header.
#[repr(C)]
struct UpChannel {
    id: [u8; 16],
    counts: [u32; 2],
    name: *const u8,
    buffer: *const u8,
    size: u32,
    write: AtomicU32,
    read: AtomicU32,
    flags: AtomicU32,
}

unsafe extern "C" {
    #[link_name = "_SEGGER_RTT"]
    safe static UP: UpChannel;
}

thread_local! {
    static RECEIVED: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

fn probe() -> usize {
    assert!(UP.id.starts_with(b"SEGGER RTT\0"));
    while UP.read.load(Relaxed) != UP.write.load(Relaxed) {
        let read = UP.read.load(Relaxed);
        // SAFETY: the offset is in the buffer.
        RECEIVED
            .with_borrow_mut(|received| received.push(unsafe { *UP.buffer.add(read as usize) }));
        UP.read.store((read + 1) % UP.size, Relaxed);
    }
    0
}

fn connect() -> usize {
    connect!(rtt, size = 32);
    0
}

/// Each gives the number of bytes that it printed.
type Action = (&'static str, fn() -> usize);

const OPERATIONS: [Action; 4] = [
    ("print", || {
        print(OWN.start..OWN.start + 2) + print(OWN.start + 2..OWN.end)
    }),
    ("flush", || (flush(), 0).1),
    ("poll", || (getchark(), 0).1),
    ("connect again", connect),
];

const HANDLING: [Action; 4] = [
    ("print and flush", || (print(HANDLERS), flush()).0),
    ("probe", probe),
    ("probe and print", || probe() + print(HANDLERS)),
    ("fault", || (stop_buffering(), print(HANDLERS)).1),
];

#[test]
fn each_byte_arrives_once_and_in_order_or_is_counted() {
    for (name, operation) in OPERATIONS {
        for ((handler_name, handler), mode) in HANDLING
            .into_iter()
            .flat_map(|handler| [(handler, 0), (handler, 1)])
        {
            at_every_point(&format!("{name}, {handler_name}, mode {mode}"), |run| {
                connect();
                probe();
                printk!("\n");
                probe();
                RECEIVED.take();
                UP.flags.store(mode, Relaxed);
                let (dropped, mut printed) = (rtt_dropped(), print(EARLIER));
                let (sender, handled) = std::sync::mpsc::channel();
                run.interrupt(
                    || printed += operation(),
                    move || sender.send(handler()).unwrap(),
                )?;

                probe();
                let mut received = RECEIVED.take();
                // Only a fresh line after a loss adds any.
                received.retain(|byte| !byte.is_ascii());
                assert_in_order(&received);
                assert_eq!(
                    received.len() + rtt_dropped() - dropped,
                    printed + handled.recv().unwrap()
                );
                Some(())
            });
        }
    }
}

#[test]
fn what_follows_a_dropped_end_starts_a_fresh_line() {
    at_every_point("fresh line", |run| {
        connect();
        probe();
        printk!("\n");
        probe();
        RECEIVED.take();
        UP.flags.store(0, Relaxed);
        let dropped = rtt_dropped();
        printk!("%-20s", "the start");
        printk!("and the end of it\n");
        run.interrupt(|| _ = printk!("next\n"), || _ = probe())?;
        printk!("%40s\n", "a whole line");
        printk!("z\n");
        probe();
        assert_eq!(RECEIVED.take(), b"the start           \r\nnext\r\nz\r\n");
        assert_eq!(rtt_dropped() - dropped, 19 + 42);
        Some(())
    });
}
