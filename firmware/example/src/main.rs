//! A project to copy. It prints from `main` and from an interrupt, then echoes what you type.
//!
//! `cargo run --release` boots it in QEMU, and Ctrl-C stops it. Step 1 of `docs/getting-started.md`
//! installs the compiler. For your own board, change `uart.rs`, `memory.x` and
//! `.cargo/config.toml`.

#![no_std]
#![no_main]

mod uart;

use core::sync::atomic::{AtomicU32, Ordering};

use cortex_m::peripheral::syst::SystClkSource;
use cortex_m_rt::{entry, exception};
use printk_runtime::{getchark, printk, set_output_char, set_poll_char};

const CLOCK_HZ: u32 = 25_000_000;
const TICKS_TO_PRINT: u32 = 3;

static TICKS: AtomicU32 = AtomicU32::new(0);

#[entry]
fn main() -> ! {
    uart::init();
    set_output_char(Some(uart::transmit));
    set_poll_char(Some(uart::receive));
    printk!("Hello from %s at %u MHz\n", "main", CLOCK_HZ / 1_000_000);

    let mut timer = cortex_m::Peripherals::take().unwrap().SYST;
    timer.set_clock_source(SystClkSource::Core);
    timer.set_reload(CLOCK_HZ / 100);
    timer.clear_current();
    timer.enable_interrupt();
    timer.enable_counter();
    while TICKS.load(Ordering::Relaxed) < TICKS_TO_PRINT {
        cortex_m::asm::wfi();
    }

    printk!("Type something:\n");
    loop {
        if let Some(byte) = getchark() {
            printk!("got '%c' (%#04x)\n", byte, byte);
        }
    }
}

#[exception]
fn SysTick() {
    let tick = TICKS.load(Ordering::Relaxed) + 1;
    if tick <= TICKS_TO_PRINT {
        printk!("tick %u, from the interrupt\n", tick);
        TICKS.store(tick, Ordering::Relaxed);
    }
}
