//! The rule for last words: a report arrives whole and after the earlier output, through any hook,
//! and no other output is taken for a part of it.

use std::panic::catch_unwind;
use std::sync::Mutex;
use std::thread;
use std::time::Duration;

use printk_runtime::{Device, Fmt, Print, Ring, Sink, capture, connect, flush, fprintk};
use printk_runtime::{pr_panic, printk, set_output_char, stop_buffering};
use tests::{Wire, read, to_wire};

const REPORT: &str = "[ERROR last_words] stuck\r\n";

fn fail() {
    assert!(catch_unwind(|| pr_panic!("stuck")).is_err());
}

/// Installs a hook that passes each byte on to the hook that it replaces.
fn install_forwarding_hook() {
    static REPLACED: Mutex<Option<extern "C" fn(u8)>> = Mutex::new(None);
    extern "C" fn forward(byte: u8) {
        let replaced = REPLACED.lock().unwrap().unwrap();
        replaced(byte);
    }
    *REPLACED.lock().unwrap() = set_output_char(Some(forward));
}

/// Fails an assertion. While its line is being printed, another thread starts to run `other`.
fn fail_beside(other: fn()) {
    struct Starts(fn(), Mutex<Option<thread::JoinHandle<()>>>);

    impl Print for Starts {
        fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
            *self.1.lock().unwrap() = Some(thread::spawn(self.0));
            // The other thread cannot say that it is waiting, so give it time to get that far.
            thread::sleep(Duration::from_millis(50));
            fprintk!(sink, "stuck")
        }
    }

    let starts = Starts(other, Mutex::new(None));
    assert!(catch_unwind(|| pr_panic!("%v", starts)).is_err());
    starts.1.into_inner().unwrap().unwrap().join().unwrap();
}

#[test]
fn a_forwarding_hook_passes_on_the_earlier_output_and_the_report() {
    static LOG: Ring<16> = Ring::new();
    let wire = Wire::claim();
    connect!(output = LOG, drain = to_wire);
    install_forwarding_hook();
    printk!("earlier\n");
    fail();
    printk!("later\n");
    assert_eq!(wire.take_text(), format!("earlier\r\n{REPORT}"));
    stop_buffering();
    assert_eq!(wire.take_text(), "later\r\n");
}

#[test]
fn a_full_ring_stores_the_report_behind_any_hook_or_wrapper() {
    type Step = fn();
    static LOG: Ring<32> = Ring::new();
    static WRAPPER: Wrapper = Wrapper;
    struct Wrapper;
    impl Wrapper {
        #[allow(clippy::unused_self, reason = "`connect!` calls a method")]
        fn put(&self, byte: u8) {
            LOG.put(byte);
        }
    }
    extern "C" fn to_log(byte: u8) {
        LOG.put(byte);
    }

    let _wire = Wire::claim();
    LOG.keep_oldest();
    let forwarded = || {
        connect!(output = LOG);
        install_forwarding_hook();
    };
    let wrapped = || connect!(output = WRAPPER);
    let stop = || {
        stop_buffering();
        printk!("[ERROR last_words] stuck\n");
    };
    let cases: [(Step, Step); 5] = [
        (|| _ = set_output_char(Some(to_log)), fail),
        (forwarded, fail),
        (forwarded, stop),
        (wrapped, fail),
        (wrapped, stop),
    ];
    for (connect, end) in cases {
        connect();
        printk!("%.40s", "0123456789".repeat(4).as_str());
        end();
        assert_eq!(read(&LOG, 64), format!("678901{REPORT}"));
    }
}

#[test]
fn another_threads_output_does_not_overwrite_the_report() {
    static LOG: Ring<40> = Ring::new();
    let _wire = Wire::claim();
    LOG.keep_oldest();
    connect!(output = LOG);
    printk!("first error\n");
    fail_beside(|| (0..20).for_each(|_| _ = printk!("tick\n")));
    assert_eq!(read(&LOG, 64), format!("first error\r\n{REPORT}"));
}

#[test]
fn another_threads_output_stays_in_the_ring() {
    static LOG: Ring<16> = Ring::new();
    let wire = Wire::claim();
    connect!(output = LOG, drain = to_wire);
    fail_beside(|| _ = printk!("tick\n"));
    assert_eq!(wire.take_text(), REPORT);
    flush();
    assert_eq!(wire.take_text(), "tick\r\n");
}

#[test]
fn another_thread_does_not_split_a_report_to_a_device() {
    static UART: Device<Fmt<String>> = Device::new();
    let _wire = Wire::claim();
    UART.attach(Fmt(String::new()));
    connect!(output = UART);
    fail_beside(|| _ = printk!("tick\n"));
    assert_eq!(UART.detach().unwrap().0, format!("{REPORT}tick\r\n"));
}

#[test]
fn a_former_console_keeps_its_oldest_bytes() {
    static FORMER: Ring<8> = Ring::new();
    let wire = Wire::claim();
    FORMER.keep_oldest();
    connect!(output = FORMER);
    fail();
    read(&FORMER, 64);
    connect!(output = FORMER);
    set_output_char(Some(to_wire));
    fail_beside(|| b"former console".iter().for_each(|&byte| FORMER.put(byte)));
    assert_eq!(wire.take_text(), REPORT);
    assert_eq!(read(&FORMER, 64), "former c");
}

#[test]
fn a_failure_inside_capture_leaves_other_threads_alone() {
    static LOG: Ring<16> = Ring::new();

    /// Waits for another thread to print, which would never end inside the critical section.
    struct Joins;

    impl Print for Joins {
        fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
            thread::spawn(|| printk!("tick\n")).join().unwrap();
            fprintk!(sink, "stuck")
        }
    }

    let wire = Wire::claim();
    connect!(output = LOG, drain = to_wire);
    let captured = capture(|| catch_unwind(|| pr_panic!("%v", Joins)));
    assert_eq!(captured, REPORT.replace('\r', ""));
    assert_eq!(wire.take_text(), "");
    assert_eq!(read(&LOG, 16), "tick\r\n");
}
