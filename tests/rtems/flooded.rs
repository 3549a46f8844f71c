//! Takes the place of the application's `src/lib.rs`: a task fails while a timer interrupt logs
//! faster than the ring's drain can send. The environment variable `FAILURE` says how the task fails.

#![no_std]

use core::ffi::{CStr, c_char, c_int};
use core::hint::black_box;
use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use printk_runtime::{Ring, connect, pr_assert_eq, printk, stop_buffering};

/// The time of one byte at 115,200 baud.
const BYTE_MICROSECONDS: u32 = 87;

static LOG: Ring<64> = Ring::new();
static TICKS: AtomicU32 = AtomicU32::new(0);

unsafe extern "C" {
    safe fn board_transmit(byte: u8);
    safe fn kernel_start_timer(microseconds: u32, handler: extern "C" fn(c_int));
    safe fn usleep(microseconds: u32) -> c_int;
    fn getenv(name: *const c_char) -> *const c_char;
    fn rtems_panic(format: *const c_char, ...) -> !;
}

extern "C" fn slow_transmit(byte: u8) {
    usleep(BYTE_MICROSECONDS);
    board_transmit(byte);
}

extern "C" fn tick(_signal: c_int) {
    TICKS.fetch_add(1, Relaxed);
    printk!("the timer logs 25 bytes\n");
}

#[unsafe(no_mangle)]
extern "C" fn app_main() {
    // SAFETY: the test sets the variable, and nothing changes the environment.
    let failure = unsafe { CStr::from_ptr(getenv(c"FAILURE".as_ptr())) };
    connect!(output = LOG, drain = slow_transmit);
    kernel_start_timer(1_000, tick);
    while TICKS.load(Relaxed) < 3 {
        core::hint::spin_loop();
    }
    match failure.to_bytes() {
        b"assertion" => pr_assert_eq!(black_box(1), 2),
        b"panic" => panic!("sensor {} is gone", black_box(7)),
        // SAFETY: the format ends with a NUL, and has no `%`.
        _ => unsafe { rtems_panic(c"C gives up\n".as_ptr()) },
    }
}

#[unsafe(no_mangle)]
extern "C" fn app_stop_buffering() {
    stop_buffering();
}
