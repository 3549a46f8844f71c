//! The directives and the hooks, as the hooks see them.

mod turns;

use std::ffi::c_int;
use std::sync::atomic::{AtomicI32, Ordering};
use std::{ptr, thread};

use printk_runtime::{
    Arg, Console, capture, getchark, printk, putk, rtems_printk_printer, rtems_put_char,
    rtems_putc, set_output_char, set_poll_char, vprintk,
};
use tests::{Wire, to_wire};

#[test]
fn every_lf_goes_out_as_cr_lf_and_no_count_includes_the_cr() {
    let wire = Wire::claim();
    b"\r\n".iter().copied().for_each(rtems_putc);
    assert_eq!(wire.take(), b"\r\r\n");
    assert_eq!(printk!("\n%s%c%2s%2D\n", "\n", '\n', "\n", b"ab", "\n"), 11);
    assert_eq!(wire.take(), b"\r\n\r\n\r\n \r\n61\r\n62\r\n");
    assert_eq!(
        printk!("\n") + printk!("%c", b'\n') + vprintk("\n%q\n", &[]),
        6
    );
    assert_eq!(wire.take(), b"\r\n\r\n\r\n%q\r\n");
    std::fmt::Write::write_str(&mut Console, "a\n").unwrap();
    assert_eq!(wire.take(), b"a\r\n");
}

#[test]
fn the_callback_shapes_ignore_their_pointer() {
    let wire = Wire::claim();
    rtems_put_char(0x141, ptr::dangling_mut());
    rtems_put_char(-1, ptr::null_mut());
    assert_eq!(
        rtems_printk_printer(ptr::dangling_mut(), "%d", &[Arg::from(7)]),
        1
    );
    assert_eq!(wire.take(), b"A\xFF7");
}

#[test]
fn putk_takes_any_text_and_interprets_none() {
    let wire = Wire::claim();
    let owned = String::from("own");
    let counts = [
        putk("%d"),
        putk(c"c"),
        putk(b"a\0b"),
        putk(&b"s"[..]),
        putk(&owned),
        putk(""),
    ];
    assert_eq!(counts, [3, 2, 2, 2, 4, 1]);
    assert_eq!(wire.take_text(), "%d\r\nc\r\na\r\ns\r\nown\r\n\r\n");
}

#[test]
fn with_no_hook_bytes_are_dropped_and_counted() {
    let wire = Wire::claim();
    let before = set_output_char(None);
    assert_eq!(printk!("a%5d\n", 1) + putk("b") + vprintk("c", &[]), 10);
    assert!(set_output_char(before).is_none());
    printk!("back");
    assert_eq!(wire.take(), b"back");
}

#[test]
fn getchark_polls_once() {
    static WAITING: AtomicI32 = AtomicI32::new(-1);
    extern "C" fn poll() -> c_int {
        WAITING.swap(-1, Ordering::Relaxed)
    }
    let _wire = Wire::claim();
    assert_eq!(getchark(), None);
    assert!(set_poll_char(Some(poll)).is_none());
    for byte in [0, b'a', 0xFF] {
        WAITING.store(byte.into(), Ordering::Relaxed);
        assert_eq!([getchark(), getchark()], [Some(byte), None]);
    }
    assert_eq!(set_poll_char(None).map(|hook| hook()), Some(-1));
}

#[test]
fn the_hook_itself_may_print() {
    extern "C" fn expand_tabs(byte: u8) {
        if byte == b'\t' {
            printk!("<%s>", "tab");
        } else {
            to_wire(byte);
        }
    }
    let wire = Wire::claim();
    set_output_char(Some(expand_tabs));
    assert_eq!(printk!("a\t%d", 1), 3);
    assert_eq!(wire.take(), b"a<tab>1");
}

#[test]
fn captures_nest_survive_panics_and_leave_other_threads_alone() {
    let wire = Wire::claim();
    let outer = capture(|| {
        printk!("a\r\n");
        assert_eq!(capture(|| printk!("b")), "b");
        let failed = std::panic::catch_unwind(|| capture(|| assert_eq!(printk!("c"), 0)));
        assert!(failed.is_err());
        thread::spawn(|| printk!("other")).join().unwrap();
        printk!("d");
    });
    printk!(" after");
    assert_eq!(outer, "a\r\ncd");
    assert_eq!(wire.take(), b"other after");
}

#[test]
fn parallel_captures_do_not_mix() {
    thread::scope(|scope| {
        for id in 0..8 {
            scope.spawn(move || {
                let text = capture(|| (0..2000).map(|_| printk!("%d\n", id)).sum::<usize>());
                assert_eq!(text, format!("{id}\n").repeat(2000));
            });
        }
    });
}

#[test]
fn the_logger_prints_enabled_records() {
    log::set_logger(&printk_runtime::Logger).unwrap();
    log::set_max_level(log::LevelFilter::Info);
    let text = capture(|| {
        log::debug!("hidden");
        log::error!("{} 100%", 1);
    });
    assert_eq!(text, "[ERROR directives] 1 100%\n");
}

#[test]
fn a_desktop_prints_to_stdout_until_a_hook_is_installed() {
    let output = std::process::Command::new(env!("CARGO_BIN_EXE_to_stdout"))
        .output()
        .unwrap();
    assert_eq!(output.stdout, b"first\r\nback, with no newline");
}

#[test]
fn every_character_reads_the_hook_once() {
    turns::taking_turns!(to_wire);
    let wire = Wire::claim();
    for (print, text) in turns::PRINTS {
        set_output_char(Some(even));
        print();
        assert_eq!(
            wire.take(),
            turns::model(text).collect::<Vec<_>>(),
            "{text:?}"
        );
    }
}

#[test]
fn a_hook_has_every_earlier_byte_while_a_print_type_runs() {
    struct Looks<'a>(&'a Wire);
    impl printk_runtime::Print for Looks<'_> {
        fn print<S: printk_runtime::Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
            assert_eq!(self.0.take(), b"the 1 ");
            sink.write_bytes(b"a")?;
            assert_eq!(self.0.take(), b"a");
            Ok(1)
        }
    }
    let wire = Wire::claim();
    printk!("the %d %s.", 1, Looks(&wire));
    assert_eq!(wire.take(), b".");
}

#[test]
fn printkln_always_adds_a_newline_and_has_no_value() {
    use printk_runtime::printkln;

    let wire = Wire::claim();
    let [(), (), (), ()] = [
        printkln!(),
        printkln!("%s", "a"),
        printkln!("twice\n"),
        printkln!("%" PRIu8 concat!(" ", stringify!(b)), 1,),
    ];
    assert_eq!(wire.take_text(), "\r\na\r\ntwice\r\n\r\n1 b\r\n");
}
