//! Panics with a small ring as the console, and a timer running.

#![no_std]
#![no_main]

use core::fmt;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

use cortex_m::peripheral::syst::SystClkSource;
use firmware::uart::Uart;
use printk_runtime::{Device, Io, Ring, connect, printk};

static LOG: Ring<64> = Ring::new();
static UART: Device<Io<Uart>> = Device::new();
static HAS_PANICKED: AtomicBool = AtomicBool::new(false);

#[cortex_m_rt::exception]
fn SysTick() {
    if HAS_PANICKED.load(Relaxed) {
        firmware::board::transmit(b'!');
    }
}

struct Reason;

impl fmt::Display for Reason {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        HAS_PANICKED.store(true, Relaxed);
        formatter.write_str(
            "a reason that is a good deal longer than the ring, which holds only 64 bytes",
        )
    }
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    UART.attach(Io(Uart(|_| {})));
    connect!(output = LOG, drain = UART);
    if let Some(mut peripherals) = cortex_m::Peripherals::take() {
        peripherals.SYST.set_clock_source(SystClkSource::Core);
        peripherals.SYST.set_reload(25_000);
        peripherals.SYST.enable_interrupt();
        peripherals.SYST.enable_counter();
    }
    printk!("the line before, which explains it\n");
    panic!("{Reason}");
}
