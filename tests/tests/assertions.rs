//! `pr_panic!` and the assertions.

use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};

use printk_runtime::{
    Print, Ring, capture, connect, pr_assert, pr_assert_eq, pr_assert_ne, pr_panic, pr_unreachable,
    pr_unwrap, printk, stop_buffering,
};
use tests::{Wire, to_wire};

#[derive(Print, PartialEq)]
enum Error {
    Timeout(u32),
}

thread_local! {
    static PANICKED_AT: Cell<Option<(String, u32)>> = const { Cell::new(None) };
}

/// Checks that `fail` prints the line `expected`, and panics on the line that this call starts on.
#[track_caller]
fn fails<R>(fail: impl FnOnce() -> R, expected: &str) {
    static HOOK: std::sync::Once = std::sync::Once::new();
    HOOK.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            PANICKED_AT.set(info.location().map(|at| (at.file().to_owned(), at.line())));
            report(info);
        }));
    });
    let mut payload = None;
    let printed = capture(|| payload = panic::catch_unwind(AssertUnwindSafe(fail)).err());
    assert_eq!(printed, format!("[ERROR assertions] {expected}\n"));
    assert_eq!(
        payload.unwrap().downcast_ref(),
        Some(&"see the error above")
    );
    let ((file, line), caller) = (PANICKED_AT.take().unwrap(), panic::Location::caller());
    assert_eq!(file, caller.file());
    assert!((caller.line()..=caller.line() + 1).contains(&line));
}

#[test]
fn a_failure_prints_a_line_and_panics_at_the_caller() {
    fails(|| pr_panic!(), "explicit panic");
    let (length, read) = (70_u8, || Err::<u8, _>(Error::Timeout(5)));
    fails(|| -> u8 { pr_panic!("mode %u\n", 3) }, "mode 3");
    fails(
        || pr_assert!(length % 64 == 0),
        "assertion failed: length % 64 == 0",
    );
    fails(
        || pr_assert!(length < 64, "%u" " bytes", length,),
        "assertion failed: length < 64: 70 bytes",
    );
    fails(
        || pr_assert_eq!(length, 3),
        "assertion failed: length == 3 (70 != 3)",
    );
    fails(
        || pr_assert_eq!(read(), Ok(1), "é"),
        "assertion failed: read() == Ok(1) (Err(Timeout(5)) != Ok(1)): é",
    );
    fails(
        || pr_assert_ne!(length, 70, "%s", "again"),
        "assertion failed: length != 70 (70 == 70): again",
    );
    fails(|| -> u8 { pr_unreachable!() }, "entered unreachable code");
    fails(|| pr_unreachable!("%u", 3), "entered unreachable code: 3");
    fails(|| pr_unwrap!(read()), "unwrap failed: read(): Timeout(5)");
    fails(
        || pr_unwrap!(None::<f32>, "pin %v", [1]),
        "unwrap failed: None::<f32>: None: pin [1]",
    );
}

#[test]
fn the_line_passes_a_small_ring_and_then_the_console_buffers_again() {
    static LOG: Ring<64> = Ring::new();
    let wire = Wire::claim();
    LOG.mark_losses();
    connect!(output = LOG, drain = to_wire);
    printk!("before\n");
    let (found, wanted) = ([100_u8; 12], [200_u8; 12]);
    assert!(panic::catch_unwind(|| pr_assert_eq!(found, wanted)).is_err());
    let line = format!("assertion failed: found == wanted ({found:?} != {wanted:?})");
    assert_eq!(
        wire.take_text(),
        format!("before\r\n[ERROR assertions] {line}\r\n")
    );

    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| (0..50).all(|_| panic::catch_unwind(|| pr_panic!("a")).is_err()));
        }
    });
    assert_eq!(wire.take_text(), "[ERROR assertions] a\r\n".repeat(200));
    printk!("held");
    assert_eq!(wire.take(), b"");
    stop_buffering();
    assert!(panic::catch_unwind(|| pr_panic!("b")).is_err());
    printk!("sent");
    assert_eq!(wire.take_text(), "held[ERROR assertions] b\r\nsent");
}

#[test]
fn a_panic_out_of_a_capture_passes_its_text_on() {
    let fail = || {
        capture(|| {
            printk!("inner ");
            pr_panic!("a")
        })
    };
    let outer = capture(|| {
        printk!("outer ");
        assert!(panic::catch_unwind(fail).is_err());
        printk!("after");
    });
    assert_eq!(outer, "outer inner [ERROR assertions] a\nafter");
    let wire = Wire::claim();
    assert!(panic::catch_unwind(fail).is_err());
    assert_eq!(wire.take_text(), "inner [ERROR assertions] a\r\n");
}

#[test]
fn the_line_does_not_wait_for_a_probe() {
    let _wire = Wire::claim();
    connect!(rtt, size = 8);
    assert!(panic::catch_unwind(|| pr_panic!("a")).is_err());
    assert_eq!(
        printk_runtime::rtt_dropped(),
        "[ERROR assertions] a\r\n".len()
    );
}

#[test]
fn a_long_condition_is_still_one_line() {
    let a_name_that_is_rather_long = 1;
    let printed = capture(|| {
        panic::catch_unwind(|| {
            pr_assert!(
                a_name_that_is_rather_long > 2
                    && a_name_that_is_rather_long < 100
                    && matches!(a_name_that_is_rather_long, 5 | 7)
            );
        })
    });
    assert!(
        printed.contains("> 2 && a_name_that_is_rather_long < 100 && matches!"),
        "{printed}"
    );
}

#[test]
fn success_evaluates_each_operand_once_and_no_message() {
    let count = Cell::new(0);
    let next = || count.replace(count.get() + 1);
    let name = String::from("a");
    let printed = capture(|| {
        pr_assert!(next() == 0, "%d", next());
        pr_assert_eq!(next() + 1, next(), "%d", next());
        pr_assert_eq!(name, "a",);
        pr_assert_ne!(name, "b", "%d", next());
        pr_assert_eq!(*name, *"a");
        assert_eq!(pr_unwrap!(Some(next()), "%d", next()), 3);
    });
    assert_eq!(
        (pr_unwrap!(Ok::<_, ()>(name)), count.get(), &*printed),
        ("a".into(), 4, "")
    );
}

#[test]
fn what_is_unwrapped_may_borrow_from_a_temporary() {
    let port = RefCell::new(Some(vec![1]));
    pr_unwrap!(port.borrow_mut().as_mut()).push(2);
    let length = pr_unwrap!(port.borrow().as_ref(), "port %u", 1).len();
    assert_eq!((length, port.take()), (2, Some(vec![1, 2])));
}

#[test]
fn a_fragment_keeps_its_grouping() {
    macro_rules! twice_is {
        ($value:expr, $twice:expr) => {
            pr_assert_eq!($value * 2, $twice);
            pr_assert!($value * 2 == $twice);
            assert_eq!(pr_unwrap!(Some($value * 2)), $twice);
        };
    }
    assert_eq!(
        capture(|| {
            twice_is!(1 + 2, 6);
        }),
        ""
    );
}
