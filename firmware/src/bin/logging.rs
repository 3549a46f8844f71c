//! The manual's `log` recipe on a core without compare-and-swap, while a timer logs too.

#![no_std]
#![no_main]

use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use cortex_m::peripheral::syst::SystClkSource;
use printk_runtime::{Io, Logger, Ring, connect, printk, set_output_char};

static LOG: Ring<2048> = Ring::new();
static IS_LOGGING: AtomicU32 = AtomicU32::new(0);
static INTERRUPTED: AtomicU32 = AtomicU32::new(0);

#[cortex_m_rt::exception]
fn SysTick() {
    // One tick for each record, so that the ring cannot fill.
    if IS_LOGGING.load(Relaxed) == 1 {
        IS_LOGGING.store(0, Relaxed);
        INTERRUPTED.store(INTERRUPTED.load(Relaxed) + 1, Relaxed);
        log::warn!(target: "timer", "tick");
    }
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    let Some(mut peripherals) = cortex_m::Peripherals::take() else {
        return;
    };
    // SAFETY: nothing else runs yet.
    unsafe {
        log::set_logger_racy(&Logger).ok();
        log::set_max_level_racy(log::LevelFilter::Info);
    }
    connect!(output = LOG);
    peripherals.SYST.set_clock_source(SystClkSource::Core);
    peripherals.SYST.set_reload(4999);
    peripherals.SYST.enable_interrupt();
    peripherals.SYST.enable_counter();

    let mut torn = 0;
    while INTERRUPTED.load(Relaxed) < 300 {
        IS_LOGGING.store(1, Relaxed);
        log::info!(target: "main", "{} and {}", core::hint::black_box(1), core::hint::black_box("two"));
        IS_LOGGING.store(0, Relaxed);
        let mut buffer = [0; 64];
        let written = LOG
            .drain(&mut Io(&mut buffer[..]))
            .map_or(0, |drained| drained.written);
        let is_whole =
            |line: &[u8]| line == b"[INFO main] 1 and two\r\n" || line == b"[WARN timer] tick\r\n";
        let mut lines = buffer[..written].split_inclusive(|&byte| byte == b'\n');
        torn += u32::from(written == 0 || !lines.all(is_whole));
    }
    set_output_char(Some(firmware::board::transmit));
    printk!("%u of 300 interrupted records were torn\n", torn);
}
