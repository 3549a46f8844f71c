//! Takes the place of the application's `src/lib.rs`: one processor panics while three print into a ring.

#![no_std]

use core::ffi::c_int;
use core::hint::black_box;
use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use printk_runtime::{Ring, connect, printk_atomic};

static LOG: Ring<64> = Ring::new();
static STARTED: AtomicU32 = AtomicU32::new(0);

unsafe extern "C" {
    safe fn board_transmit(byte: u8);
    safe fn kernel_start_processor(number: u32);
    safe fn sched_yield() -> c_int;
    safe fn pthread_create(
        thread: &mut usize,
        attributes: usize,
        start: extern "C" fn(u32) -> !,
        argument: usize,
    ) -> c_int;
}

extern "C" fn slow_transmit(byte: u8) {
    board_transmit(byte);
    sched_yield();
}

extern "C" fn chatter(processor: u32) -> ! {
    kernel_start_processor(processor);
    STARTED.fetch_add(1, Relaxed);
    loop {
        printk_atomic!("processor %u is fine\n", processor);
    }
}

#[unsafe(no_mangle)]
extern "C" fn app_main() {
    connect!(output = LOG, drain = slow_transmit);
    for processor in 1..=3 {
        pthread_create(&mut 0, 0, chatter, processor);
    }
    while STARTED.load(Relaxed) < 3 {
        sched_yield();
    }
    let (sensor, seconds) = black_box((7, 3));
    // Its message has several parts, each of which is a piece of its own.
    panic!("sensor {sensor} has not answered for {seconds} seconds, and is given up");
}
