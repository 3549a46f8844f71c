//! RTT as the console, with a probe that may read at any point.

use std::cell::RefCell;
use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};

use printk_runtime::{connect, flush, getchark, printk, rtt_dropped, stop_buffering};

use crate::interrupts::{at_every_point, take_turn};
use crate::symbols::{EARLIER, HANDLERS, OWN, assert_in_order, print};

/// The start of the control block, as the protocol has it. `cargo xtask cores` holds it to SEGGER's header.
#[repr(C)]
pub struct UpChannel {
    id: [u8; 16],
    counts: [u32; 2],
    name: *const u8,
    buffer: *const u8,
    pub size: u32,
    pub write: AtomicU32,
    pub read: AtomicU32,
    pub flags: AtomicU32,
}

unsafe extern "C" {
    #[link_name = "_SEGGER_RTT"]
    pub safe static UP: UpChannel;
}

thread_local! {
    static RECEIVED: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Reads the channel up to the offset `end`, as a host does.
pub fn read_to(end: u32) -> Vec<u8> {
    assert!(UP.id.starts_with(b"SEGGER RTT\0"));
    let (mut read, mut bytes) = (UP.read.load(Relaxed), Vec::new());
    while read != end {
        // SAFETY: `read` is below `size`, and the firmware has published this byte.
        bytes.push(unsafe { *UP.buffer.add(read as usize) });
        read = (read + 1) % UP.size;
    }
    UP.read.store(read, Release);
    bytes
}

pub fn read_all() -> Vec<u8> {
    read_to(UP.write.load(Acquire))
}

fn probe() -> usize {
    RECEIVED.with_borrow_mut(|received| received.extend(read_all()));
    0
}

/// Connects RTT in `mode`, with an empty buffer, at the start of a line.
pub fn start(mode: u32) {
    connect();
    read_all();
    printk!("\n");
    read_all();
    RECEIVED.take();
    UP.flags.store(mode, Relaxed);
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
                start(mode);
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
        start(0);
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

#[test]
fn a_nul_before_a_loss_is_in_the_middle_of_a_line() {
    let _turn = take_turn();
    start(0);
    printk!("ab%c", 0_u8);
    printk!("%40s", "dropped");
    printk!("next\n");
    assert_eq!(read_all(), b"ab\0\r\nnext\r\n");
}

#[test]
fn the_trimming_mode_sends_the_whole_characters_that_fit() {
    let _turn = take_turn();
    start(1);
    let dropped = rtt_dropped();
    printk!("%s", "é".repeat(20));
    assert_eq!(read_all(), "é".repeat(15).as_bytes());
    assert_eq!(rtt_dropped() - dropped, 10);
}
