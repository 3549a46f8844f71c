//! Calls every function and macro that promises not to panic, with inputs that are hidden from the
//! optimiser.
//!
//! The image is linked but never run. Its panic handler refers to an undefined symbol, so the link
//! fails if any panic is reachable.

#![no_std]
#![no_main]

use core::ffi::{CStr, c_char, c_int, c_void};
use core::hint::black_box as hide;
use core::num::{NonZero, Wrapping};
use core::ptr::{self, NonNull};

use printk_c as _;
use printk_runtime::{
    Arg, CStrPtr, Fixed, Print, Ring, Rounded, Sink, check_format, flush, fprintk, getchark,
    pr_err, printk, printk_atomic, printkln, putk, rtems_printk_printer, rtems_put_char,
    rtems_putc, set_clock, set_output_char, set_poll_char, snprintk, vfprintk, vprintk, vsnprintk,
};

static RING: Ring<100> = Ring::new();

/// Makes the same call through each kind of printing macro.
macro_rules! everywhere {
    ($($call:tt)*) => {
        hide(printk!($($call)*));
        printkln!($($call)*);
        pr_err!($($call)*);
        hide(printk_atomic!($($call)*));
        hide(snprintk!(hide(&mut [0; 8][..]), $($call)*));
        hide(fprintk!(&RING, $($call)*).is_ok());
    };
}

macro_rules! integers {
    ($($value:expr),*) => {$({
        let (v, star) = (hide($value), hide(1));
        everywhere!("%d %i %u %o %x %X %y %b %c %08d %016x", v, v, v, v, v, v, v, v, v, v, v);
        everywhere!("%hhd %hd %hhu %hx %llu %llx %3c %5d", v, v, v, v, v, v, v, v);
        everywhere!("%#x %#018X %02x %#x %*x", v, v, [v; 3], Some(v), star, [v; 2]);
        everywhere!("%+*.*d %#-*.*x %*y", star, star, v, star, star, v, v, v);
    })*};
}

macro_rules! strings {
    ($($value:expr),*) => {$({
        let (v, star) = (hide($value), hide(1));
        everywhere!("%s %.3s %-9s %0*.*s", v, v, v, star, star, v);
    })*};
}

struct Custom(u32);

impl Print for Custom {
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
        // `cargo xtask no-panic` sets this variable in one build, to prove that the check can fail.
        assert!(option_env!("PLANT_A_PANIC").is_none() || self.0 != 0);
        fprintk!(sink, "%u", self.0)
    }
}

#[derive(Print)]
struct Derived<'a>(
    (u8, i64, u128, bool, char),
    (&'a str, &'a CStr, *const u8),
    &'a [Option<Result<Custom, ()>>],
    #[print("%#010x")] u32,
);

#[allow(
    unused_must_use,
    reason = "truncating a fraction as text is part of the test"
)]
fn macros() {
    integers!(1_i8, 1_i16, 1_i32, 1_i64, 1_i128, 1_isize, true, &1_u8);
    integers!(
        1_u8,
        1_u16,
        1_u32,
        1_u64,
        1_u128,
        1_usize,
        NonZero::<u32>::MIN,
        Wrapping(1_i64)
    );
    // SAFETY: the pointer comes from a C string literal, which ends in a NUL and lives forever.
    let raw = unsafe { CStrPtr::new(c"raw".as_ptr()) };
    strings!(
        "str",
        c"C",
        b"array",
        &b"slice"[..],
        Some("some"),
        true,
        raw,
        Some(Custom(1))
    );
    let derived = Derived((0, 0, 0, true, 'a'), ("", c"", ptr::null()), &[], 0);
    strings!(derived, Fixed(1, 2), Fixed(1_i64, 2), Fixed(1_u128, 2));
    let (fixed, star) = (hide(Fixed(1_i64, 2)), hide(1));
    everywhere!("%d %07d %+*d", fixed, fixed, star, fixed);
    let value = hide((
        core::time::Duration::ZERO,
        core::net::Ipv4Addr::LOCALHOST,
        1..=2,
    ));
    everywhere!("%v %*v", value, star, value);
    let (character, bytes, star) = (hide('é'), hide(&b"bytes"[..]), hide(1));
    everywhere!(
        "%c %4c %D %*D",
        character,
        character,
        bytes,
        hide(":"),
        star,
        bytes,
        bytes
    );
    let (raw, non_null) = (hide(ptr::null::<u8>()), hide(NonNull::<u8>::dangling()));
    everywhere!("%p %p %p %*p", raw, non_null, bytes, star, hide(1_usize));
    everywhere!("%c", character);
    everywhere!("only text\0\x1b°\n");
}

#[allow(
    unused_must_use,
    reason = "truncating a fraction as text is part of the test"
)]
fn floats() {
    let (single, double, star) = (
        hide(Rounded(1.0_f32, 2)),
        hide(Rounded(1.0_f64, 2)),
        hide(1),
    );
    everywhere!("%d %07d %+*d %v", single, single, star, single, single);
    everywhere!("%d %07d %+*d %v", double, double, star, double, double);
    strings!(single, double);
    hide((single == hide(single), double == hide(double)));
    // `cargo xtask no-panic` sets this variable in one build, to prove that the check can fail.
    if option_env!("PLANT_A_FLOAT_ROUTINE").is_some() {
        hide(single.0 * single.0);
    }
}

fn functions() {
    let (text, number) = (hide("%d"), hide(1_i64));
    let all = [
        Arg::from(number),
        Arg::from(hide(&number)),
        Arg::from(text),
        Arg::from(hide('c')),
    ];
    let (format, arguments) = (hide(text.as_bytes()), hide(&all[..]));
    hide(vprintk(format, arguments));
    hide(rtems_printk_printer(
        ptr::null_mut(),
        hide::<&CStr>(c""),
        arguments,
    ));
    hide(vsnprintk(hide(&mut [0; 8][..]), text, arguments));
    hide(vfprintk(&mut &RING, format, arguments).is_ok());
    hide(check_format(format, arguments).is_ok());
    hide(putk(format));
    hide(getchark());
    hide(set_output_char(hide(None)));
    hide(set_poll_char(hide(None)));
    hide(RING.drain(&mut &RING).is_ok());
    hide(RING.read(hide(&mut [0; 8][..])));
    hide(RING.peek(hide(&mut [0; 8][..])));
    RING.set_notify(hide(None));
    RING.mark_losses();
    RING.keep_oldest();
    printk_runtime::stop_buffering();
    set_clock(hide(None));
    flush();
    rtems_putc(hide(0));
    rtems_put_char(hide(0), ptr::null_mut());
}

/// Takes the address of each C function, which makes the linker keep the function as a call would.
fn c_entry_points() {
    unsafe extern "C" {
        fn rtems_putc(character: c_char);
        fn rtems_put_char(character: c_int, context: *mut c_void);
        fn putk(text: *const c_char) -> c_int;
        fn printk(format: *const c_char, ...) -> c_int;
        fn vprintk(format: *const c_char, list: *mut c_void) -> c_int;
        fn rtems_printk_printer(
            context: *mut c_void,
            format: *const c_char,
            list: *mut c_void,
        ) -> c_int;
        fn getchark() -> c_int;
    }
    hide([
        rtems_putc as *const (),
        rtems_put_char as *const (),
        putk as *const (),
        printk as *const (),
        vprintk as *const (),
        rtems_printk_printer as *const (),
        getchark as *const (),
    ]);
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    printk_runtime::connect!(output = RING, drain = firmware::board::transmit);
    macros();
    floats();
    functions();
    c_entry_points();
}
