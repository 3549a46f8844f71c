//! A ring that marks its losses, behind a link that is too slow or only just fast enough.

use std::cell::RefCell;

use printk_runtime::{Fmt, Ring, connect, flush, fprintk, pr_err, printk};
use proptest::prelude::RngCore;
use proptest::test_runner::{RngAlgorithm, TestRng};
use tests::{Wire, read};

const LINES: usize = 2000;
const WAYS: [Way; 5] = [
    Way::Read(1),
    Way::Read(16),
    Way::Read(64),
    Way::Flush,
    Way::Drain,
];

#[derive(Clone, Copy, Debug)]
enum Way {
    Read(usize),
    Flush,
    Drain,
}

#[derive(Clone, Copy, Debug)]
struct Load {
    line_length: usize,
    /// Of what the link carries.
    percent: usize,
    /// Of the gaps between lines, which without one are all alike.
    seed: Option<u8>,
    keeps_oldest: bool,
}

/// Time is counted in hundredths of a byte on the wire.
#[derive(Default)]
struct Link {
    now: usize,
    /// The lines yet to be printed, the next one last, each with its time.
    due: Vec<(usize, String)>,
    wire: Vec<u8>,
}

thread_local! {
    static LINK: RefCell<Link> = RefCell::default();
}

/// Lets a byte's time pass, and prints what falls due in it as an interrupt would.
fn tick() {
    let now = LINK.with_borrow_mut(|link| {
        link.now += 100;
        link.now
    });
    let take_due = |link: &mut Link| match link.due.last() {
        Some(&(due, _)) if due <= now => link.due.pop(),
        _ => None,
    };
    while let Some((_, line)) = LINK.with_borrow_mut(take_due) {
        printk!("%s", line);
    }
}

extern "C" fn transmit(byte: u8) {
    LINK.with_borrow_mut(|link| link.wire.push(byte));
    tick();
}

impl Load {
    fn line(self, number: usize) -> String {
        format!("<{number:.>width$}>\n", width = self.line_length - 4)
    }

    /// A storm needs more lines, so that it lasts while the ring is emptied several times.
    fn lines(self) -> usize {
        LINES.max(2 * self.percent)
    }

    fn schedule(self) -> Vec<(usize, String)> {
        let mean = self.line_length * 100 * 100 / self.percent;
        let mut random = self
            .seed
            .map(|seed| TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]));
        let mut time = 0;
        let next = |number| {
            time += random
                .as_mut()
                .map_or(mean, |random| random.next_u32() as usize % (2 * mean));
            (time, self.line(number))
        };
        let mut due: Vec<_> = (0..self.lines()).map(next).collect();
        due.reverse();
        due
    }
}

/// Overflows the ring once, and then prints the load. Gives the number of whole lines that arrived, and
/// the percentage of the link's time that they took. With `keep_oldest`, the percentage is of the bytes
/// that were sent.
macro_rules! send {
    ($size:literal, $load:expr, $way:expr) => {{
        static LOG: Ring<$size> = Ring::new();
        connect!(output = LOG, drain = transmit);
        send(&LOG, $load, $way)
    }};
}

fn send<const N: usize>(ring: &Ring<N>, load: Load, way: Way) -> (usize, usize) {
    ring.mark_losses();
    if load.keeps_oldest {
        ring.keep_oldest();
    }
    LINK.set(Link {
        due: load.schedule(),
        ..Link::default()
    });
    let burst = N / 7 + 1;
    (0..burst).for_each(|_| _ = printk!("burst\n"));

    let mut hook = transmit as extern "C" fn(u8);
    let mut lost = 0;
    loop {
        let before = LINK.with_borrow(|link| link.now);
        match way {
            Way::Read(length) => {
                let mut packet = vec![0; length];
                let length = ring.read(&mut packet);
                packet[..length].iter().for_each(|&byte| transmit(byte));
            }
            Way::Flush => flush(),
            Way::Drain => lost += ring.drain(&mut hook).unwrap().lost,
        }
        match LINK.with_borrow(|link| (link.now == before, link.due.is_empty())) {
            (true, true) => break,
            (true, false) => tick(),
            _ => {}
        }
    }
    lost += ring.drain(&mut hook).unwrap().lost;

    let Link { now, wire, .. } = LINK.take();
    let wire = String::from_utf8(wire).unwrap();
    let (numbers, marked, text) = account(&wire, load);
    assert!(numbers.is_sorted_by(|a, b| a < b), "{load:?}, {way:?}");
    assert_eq!(marked, lost, "{load:?}, {way:?}");
    // A notice that cuts a line ends it first.
    let printed = 7 * burst + load.lines() * load.line_length;
    assert!(
        (printed..=printed + 2 * wire.matches('[').count()).contains(&(text + lost)),
        "{load:?}, {way:?}"
    );
    let whole = numbers.len();
    if load.keeps_oldest {
        // The first lines have arrived, and every line that has arrived is whole.
        let bursts = wire.matches("burst\r\n").count();
        assert_eq!(
            (bursts, 7 * bursts + whole * load.line_length),
            (N / 7, text)
        );
        return (whole, text * 100 / wire.len());
    }
    (whole, whole * load.line_length * 100 * 100 / now)
}

/// The numbers of the whole lines, the sum of the notices, and the number of bytes in no notice.
fn account(wire: &str, load: Load) -> (Vec<usize>, usize, usize) {
    let (mut numbers, mut marked, mut text) = (Vec::new(), 0, 0);
    for line in wire.split_inclusive('\n') {
        if let Some(count) = line.strip_suffix(" bytes lost]\r\n") {
            marked += count[1..].parse::<usize>().unwrap();
            continue;
        }
        text += line.len();
        let number = line.trim_matches(['<', '.', '>', '\r', '\n']).parse();
        numbers.extend(
            number
                .ok()
                .filter(|&number| load.line(number) == line.replace("\r\n", "\n")),
        );
    }
    (numbers, marked, text)
}

fn loads(lengths: &[usize], percents: &[usize], seeds: &[Option<u8>]) -> Vec<(Load, Way)> {
    let mut loads = Vec::new();
    for &line_length in lengths {
        for &percent in percents {
            for &seed in seeds {
                let load = Load {
                    line_length,
                    percent,
                    seed,
                    keeps_oldest: false,
                };
                loads.extend(WAYS.map(|way| (load, way)));
            }
        }
    }
    loads
}

#[test]
fn a_link_that_is_a_little_faster_catches_up() {
    let _wire = Wire::claim();
    for (load, way) in loads(&[13, 27, 40], &[81, 95], &[None]) {
        for (lines, _) in [send!(128, load, way), send!(1024, load, way)] {
            assert!(lines * 100 >= LINES * 98, "{lines}: {load:?}, {way:?}");
        }
    }
}

#[test]
fn whole_lines_fill_most_of_a_link_that_is_too_slow() {
    let _wire = Wire::claim();
    for (load, way) in loads(&[13, 40, 64], &[105, 150, 300], &[None, Some(1)]) {
        let (_, percent) = send!(1024, load, way);
        assert!(percent >= 80, "{percent}%: {load:?}, {way:?}");
    }
    for (load, way) in loads(&[13, 27, 40, 48], &[105, 150], &[None, Some(2)]) {
        let (_, percent) = send!(128, load, way);
        assert!(percent >= 60, "{percent}%: {load:?}, {way:?}");
    }
}

#[test]
fn whole_lines_are_most_of_a_storm_if_the_ring_keeps_its_oldest() {
    static SMALL: Ring<128> = Ring::new();
    static LARGE: Ring<1024> = Ring::new();
    let _wire = Wire::claim();
    for (mut load, way) in loads(&[13, 33, 40], &[105, 300, 5000], &[None, Some(3)]) {
        load.keeps_oldest = true;
        connect!(output = SMALL, drain = transmit);
        let (_, percent) = send(&SMALL, load, way);
        assert!(percent >= 60, "{percent}%: {load:?}, {way:?}");
        connect!(output = LARGE, drain = transmit);
        let (_, percent) = send(&LARGE, load, way);
        assert!(percent >= 80, "{percent}%: {load:?}, {way:?}");
    }
}

#[test]
fn each_burst_loses_only_what_did_not_fit() {
    let ring = Ring::<64>::new();
    ring.mark_losses();
    let lines = |numbers: std::ops::Range<u8>| numbers.map(|number| format!("line {number:04}\n"));
    for _ in 0..3 {
        lines(0..10).for_each(|line| _ = fprintk!(&ring, "%s", line));
        let kept: String = lines(4..10).collect();
        assert_eq!(read(&ring, 256), format!("[40 bytes lost]\r\n{kept}"));
    }
}

#[test]
fn what_arrives_after_a_notice_is_sent() {
    static LOG: Ring<128> = Ring::new();
    let _wire = Wire::claim();
    LOG.mark_losses();
    connect!(output = LOG);
    (0..129).for_each(|_| _ = printk!("."));
    assert_eq!(read(&LOG, 256), "[129 bytes lost]\r\n");
    pr_err!("stalled");
    printk!("> ");
    assert_eq!(read(&LOG, 256), "[ERROR overload] stalled\r\n> ");
}

#[test]
fn a_ring_that_emptied_before_its_notice_was_read_is_not_behind() {
    for already_read in [1, 5, 17] {
        let ring = Ring::<512>::new();
        ring.mark_losses();
        fprintk!(&ring, "%599s\n", "").unwrap();
        read(&ring, already_read);
        (0..65).for_each(|number| _ = fprintk!(&ring, "<%05u>\n", number));
        assert_eq!(read(&ring, 1024).matches(">\n").count(), 64);
    }
}

#[test]
fn a_notice_starts_a_new_line_after_any_byte_but_a_newline() {
    for last in 0..0x80_u8 {
        for way in [Way::Read(8), Way::Drain] {
            let ring = Ring::<32>::new();
            ring.mark_losses();
            fprintk!(&ring, "ab%c", last).unwrap();
            match way {
                Way::Read(length) => drop(read(&ring, length)),
                _ => drop(ring.drain(&mut Fmt(String::new()))),
            }
            fprintk!(&ring, "%40s\n", "").unwrap();
            let line_end = if last == b'\n' { "" } else { "\r\n" };
            assert_eq!(read(&ring, 64), format!("{line_end}[41 bytes lost]\r\n"));
        }
    }
}
