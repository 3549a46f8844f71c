//! A failed assertion's line arrives whole, even while other threads print.

use std::panic::catch_unwind;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::thread;

use printk_runtime::{Print, Ring, Sink, connect, fprintk, pr_assert_eq, printk};
use tests::{Wire, to_wire};

/// A value that gives the other threads a turn in the middle of the line.
#[derive(Clone, Copy, PartialEq)]
struct Yields(u8);

impl Print for Yields {
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
        thread::yield_now();
        fprintk!(sink, "%u", self.0)
    }
}

#[test]
fn a_line_of_several_pieces_is_not_interrupted() {
    static LOG: Ring<64> = Ring::new();
    let wire = Wire::claim();
    connect!(output = LOG, drain = to_wire);

    // The line has some 3,000 bytes, and on a desktop a piece has at most 1,024.
    let (left, right) = ([Yields(200); 300], [Yields(201); 300]);
    let is_done = AtomicBool::new(false);
    thread::scope(|scope| {
        for _ in 0..3 {
            scope.spawn(|| {
                while !is_done.load(Relaxed) {
                    printk!("tick\n");
                    thread::yield_now();
                }
            });
        }
        let failures = (0..5).filter(|_| catch_unwind(|| pr_assert_eq!(left, right)).is_err());
        let failures = failures.count();
        is_done.store(true, Relaxed);
        assert_eq!(failures, 5);
    });

    let (left, right) = ([200; 300], [201; 300]);
    let line = format!("] assertion failed: left == right ({left:?} != {right:?})\r\n");
    assert_eq!(wire.take_text().matches(&line).count(), 5);
}
