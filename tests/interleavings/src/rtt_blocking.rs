//! RTT in the blocking mode, which the host has chosen. A second thread plays the host.

use std::sync::atomic::Ordering::{Acquire, Relaxed, Release, SeqCst};
use std::sync::atomic::{AtomicBool, AtomicU32};
use std::thread;
use std::time::{Duration, Instant};

use printk_runtime::{flush, printk, rtt_dropped};

use crate::interrupts::{at_every_point, mask_changes, take_turn};
use crate::rtt::{UP, read_all, read_to, start};

const BLOCKING: u32 = 2;

/// Leaves one of the buffer's 31 usable bytes free.
const FILLER: &str = "abcdefghijklmnopqrstuvwxyz0123";

/// Runs `firmware`, while another thread calls `host` over and over.
///
/// The host starts after the firmware has made `changes` changes to the interrupt mask. If the
/// firmware is stuck, the host frees it by leaving the blocking mode, and the test fails.
fn beside_host<R>(
    changes: usize,
    mut host: impl FnMut() + Send,
    firmware: impl FnOnce() -> R,
) -> R {
    let (first, is_done) = (mask_changes() + changes, AtomicBool::new(false));
    let deadline = Instant::now() + Duration::from_secs(20);
    thread::scope(|scope| {
        scope.spawn(|| {
            while !is_done.load(SeqCst) {
                if Instant::now() > deadline {
                    UP.flags.store(0, Relaxed);
                    panic!("the firmware is stuck");
                }
                if mask_changes() >= first {
                    host();
                }
                thread::yield_now();
            }
        });
        let result = firmware();
        is_done.store(true, SeqCst);
        result
    })
}

/// Returns each of the reads of a host that reads only while the interrupt is not masked. So
/// firmware that waits inside a critical section gets stuck.
fn read_while_unmasked<R>(firmware: impl FnOnce() -> R) -> (Vec<Vec<u8>>, R) {
    let mut reads = Vec::new();
    let host = || {
        if mask_changes() % 2 == 0 {
            reads.extend(Some(read_all()).filter(|bytes| !bytes.is_empty()));
        }
    };
    let result = beside_host(2, host, firmware);
    reads.push(read_all());
    (reads, result)
}

#[test]
fn an_interrupt_prints_while_a_line_waits_and_both_arrive_whole() {
    at_every_point("blocking", |run| {
        start(BLOCKING);
        let dropped = rtt_dropped();
        printk!("%s", FILLER);
        let (reads, was_interrupted) = read_while_unmasked(|| {
            run.interrupt(
                || _ = printk!("from the main code\n"),
                || _ = printk!("from the interrupt\n"),
            )
        });
        was_interrupted?;
        let received = String::from_utf8(reads.concat()).unwrap();
        let mut lines: Vec<_> = received.strip_prefix(FILLER).unwrap().lines().collect();
        lines.sort_unstable();
        assert_eq!(lines, ["from the interrupt", "from the main code"]);
        assert_eq!(rtt_dropped(), dropped);
        Some(())
    });
}

#[test]
fn a_piece_longer_than_the_buffer_is_split_between_characters() {
    let _turn = take_turn();
    start(BLOCKING);
    let text = "aé€😀".repeat(30);
    let (reads, _) = read_while_unmasked(|| printk!("%s", text));
    assert_eq!(reads.concat(), text.as_bytes());
    for read in reads {
        assert!(std::str::from_utf8(&read).is_ok(), "{read:x?}");
    }
}

#[test]
fn the_line_ending_after_a_loss_waits_too() {
    let _turn = take_turn();
    start(0);
    printk!("%s", FILLER);
    printk!("dropped\n");
    UP.flags.store(BLOCKING, Relaxed);
    let (reads, _) = read_while_unmasked(|| printk!("next\n"));
    assert_eq!(reads.concat(), format!("{FILLER}\r\nnext\r\n").as_bytes());
}

#[test]
fn a_print_inside_the_callers_critical_section_waits_there() {
    let _turn = take_turn();
    start(BLOCKING);
    let mut received = Vec::new();
    let print = || critical_section::with(|_| printk!("%s%s", FILLER, FILLER));
    beside_host(1, || received.extend(read_all()), print);
    received.extend(read_all());
    assert_eq!(received, FILLER.repeat(2).as_bytes());
}

#[test]
fn a_host_that_leaves_the_blocking_mode_ends_the_wait() {
    let _turn = take_turn();
    start(BLOCKING);
    let dropped = rtt_dropped();
    printk!("%s", FILLER);
    beside_host(2, || UP.flags.store(0, Relaxed), || printk!("late\n"));
    assert_eq!(read_all(), FILLER.as_bytes());
    assert_eq!(rtt_dropped() - dropped, 6);
}

#[test]
fn flush_waits_for_earlier_output_but_not_for_an_empty_buffer() {
    let _turn = take_turn();
    start(BLOCKING);
    printk!("earlier");
    // Like a second core, the thread adds a byte during each read, so the buffer is never empty.
    let mut received = Vec::new();
    let host = || {
        let end = UP.write.load(Acquire);
        printk!(".");
        received.extend(read_to(end));
    };
    beside_host(2, host, flush);
    assert!(received.starts_with(b"earlier"));
    assert_eq!(read_all(), b".");
}

/// The buffer stays full while a second thread reads four bytes at a time and then adds four, as an
/// interrupt would. The thread only moves the two offsets, because it must be quick enough to move
/// both of them between two loads of the flush.
#[test]
fn flush_waits_for_a_host_that_reads_in_parts_while_the_buffer_is_refilled() {
    const STEP: u32 = 4;
    let _turn = take_turn();
    start(BLOCKING);
    printk!("%s.", FILLER);
    let bytes_read = AtomicU32::new(0);
    let host = || {
        bytes_read.fetch_add(STEP, SeqCst);
        for offset in [&UP.read, &UP.write] {
            offset.store((offset.load(Relaxed) + STEP) % UP.size, Release);
        }
    };
    let count_early_flushes = || {
        let is_early = |_: &u32| {
            let before = bytes_read.load(SeqCst);
            flush();
            // A flush may start in the middle of one step of the host.
            bytes_read.load(SeqCst) - before + 2 * STEP < UP.size - 1
        };
        // On a busy machine the two threads take turns, and each flush is slow.
        let stop = Instant::now() + Duration::from_secs(2);
        let flushes = (0..2000).take_while(|_| Instant::now() < stop);
        flushes.filter(is_early).count()
    };
    assert_eq!(beside_host(0, host, count_early_flushes), 0);
}
