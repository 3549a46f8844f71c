//! Concurrent callers. The `interrupts` image shows the same with a timer.

use std::thread;

use printk_runtime::{
    Fmt, Print, Ring, Sink, connect, fprintk, printk, printk_atomic, set_output_char,
};
use tests::{Wire, to_wire};

const THREADS: u32 = 4;
const LINES: u32 = 300;

/// Has each thread print its lines, on a hook that invites the others in after every byte.
fn race(print: fn(u32, u32) -> usize) -> String {
    extern "C" fn yielding(byte: u8) {
        to_wire(byte);
        thread::yield_now();
    }
    let wire = Wire::claim();
    set_output_char(Some(yielding));
    thread::scope(|scope| {
        for id in 0..THREADS {
            scope.spawn(move || (0..LINES).map(|line| print(id, line)).sum::<usize>());
        }
    });
    wire.take_text()
}

fn all_lines() -> String {
    let lines = |id| (0..LINES).map(move |line| format!("thread {id} line {line:03}\r\n"));
    (0..THREADS).flat_map(lines).collect()
}

fn sorted<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut items: Vec<_> = items.collect();
    items.sort();
    items
}

#[test]
fn printk_loses_no_byte() {
    let output = race(|id, line| printk!("thread %u line %03u\n", id, line));
    assert_eq!(sorted(output.bytes()), sorted(all_lines().bytes()));
}

#[test]
fn printk_takes_no_lock_so_another_thread_gets_in_mid_print() {
    extern "C" fn interrupted(byte: u8) {
        to_wire(byte);
        if byte == b'b' {
            thread::spawn(|| printk!("<%d>", 1)).join().unwrap();
        }
    }
    let wire = Wire::claim();
    set_output_char(Some(interrupted));
    printk!("abc");
    assert_eq!(wire.take(), b"ab<1>c");
}

#[test]
fn printk_atomic_keeps_every_line_whole() {
    let output = race(|id, line| printk_atomic!("thread %u line %03u\n", id, line));
    assert_eq!(sorted(output.lines()), sorted(all_lines().lines()));
}

#[test]
fn printk_atomic_evaluates_its_arguments_outside_the_section() {
    let wire = Wire::claim();
    // The other thread could not get in, and this would hang, if the section were held.
    printk_atomic!(
        "%u",
        thread::spawn(|| printk_atomic!("other ")).join().unwrap()
    );
    assert_eq!(wire.take(), b"other 6");
}

#[test]
fn a_panic_in_mid_print_gets_its_message_out_and_frees_the_console() {
    struct Broken;
    impl Print for Broken {
        fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
            fprintk!(sink, "half")?;
            panic!("gone")
        }
    }
    /// Prints while the panic unwinds, as a handler would.
    struct Report;
    impl Drop for Report {
        fn drop(&mut self) {
            printk_atomic!(" panicked: %s", thread::panicking());
        }
    }
    let wire = Wire::claim();
    let broken = thread::spawn(|| {
        let _report = Report;
        printk_atomic!("[%s]", Broken)
    });
    assert!(broken.join().is_err());
    printk_atomic!(", next");
    assert_eq!(wire.take_text(), "[half panicked: true, next");
}

#[test]
fn the_ring_accounts_for_every_byte() {
    static RING: Ring<64> = Ring::new();
    let _wire = Wire::claim();
    connect!(output = RING);
    let print = || {
        (0..LINES)
            .map(|line| printk!("line %u;", line))
            .sum::<usize>()
    };
    let writers: Vec<_> = (0..THREADS).map(|_| thread::spawn(print)).collect();
    let (mut arrived, mut lost, mut is_last) = (Fmt(String::new()), 0, false);
    while !is_last {
        is_last = writers.iter().all(thread::JoinHandle::is_finished);
        lost += RING.drain(&mut arrived).unwrap().lost;
    }
    let produced: usize = writers
        .into_iter()
        .map(|writer| writer.join().unwrap())
        .sum();
    assert_eq!(arrived.0.len() + lost, produced);
}
