//! Fails an assertion while a timer interrupt logs faster than the ring's drain can send.

#![no_std]
#![no_main]

use core::hint::black_box;
use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use cortex_m::peripheral::{SYST, syst::SystClkSource};
use printk_runtime::{Ring, connect, pr_assert_eq, printk};

/// One millisecond, in cycles of the board's 25 MHz clock.
const TICK: u32 = 25_000;
/// 87 µs, which is the time of one byte at 115,200 baud.
const BYTE_TIME: u32 = 2_175;

static LOG: Ring<64> = Ring::new();
static TICKS: AtomicU32 = AtomicU32::new(0);

#[cortex_m_rt::exception]
fn SysTick() {
    TICKS.fetch_add(1, Relaxed);
    printk!("the timer logs 25 bytes\n");
}

extern "C" fn slow_transmit(byte: u8) {
    // The timer counts down, and starts again at each tick.
    let start = SYST::get_current();
    while (start + TICK - SYST::get_current()) % TICK < BYTE_TIME {}
    firmware::board::transmit(byte);
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    connect!(output = LOG, drain = slow_transmit);
    if let Some(mut peripherals) = cortex_m::Peripherals::take() {
        peripherals.SYST.set_clock_source(SystClkSource::Core);
        peripherals.SYST.set_reload(TICK - 1);
        peripherals.SYST.enable_interrupt();
        peripherals.SYST.enable_counter();
    }
    while TICKS.load(Relaxed) < 3 {
        core::hint::spin_loop();
    }
    pr_assert_eq!(black_box(1), 2);
}

/// Leaves interrupts on, unlike the ready-made handler.
#[cfg(feature = "own-panic-handler")]
#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    printk_runtime::print_panic(info);
    firmware::halt()
}
