//! Prints while a timer interrupt prints too: plainly, atomically, and into a ring.

#![no_std]
#![no_main]

use core::sync::atomic::Ordering::Relaxed;
use core::sync::atomic::{AtomicBool, AtomicUsize};

use cortex_m::peripheral::syst::SystClkSource;
use cortex_m::peripheral::{SCB, SYST};
use firmware::uart::Uart;
use printk_runtime::{Device, Io, Ring, connect, printk, printk_atomic};

const LINES: u32 = 200;

static UART: Device<Io<Uart>> = Device::new();
static RING: Ring<128> = Ring::new();
static LARGE_RING: Ring<16384> = Ring::new();
static TICKS: AtomicUsize = AtomicUsize::new(0);
static TICK_BYTES: AtomicUsize = AtomicUsize::new(0);
static DRAINING: AtomicBool = AtomicBool::new(false);
static TICKS_IN_DRAIN: AtomicUsize = AtomicUsize::new(0);

#[cortex_m_rt::exception]
fn SysTick() {
    TICK_BYTES.fetch_add(printk!("<%u>", TICKS.fetch_add(1, Relaxed)), Relaxed);
    TICKS_IN_DRAIN.fetch_add(DRAINING.load(Relaxed).into(), Relaxed);
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    let Some(peripherals) = cortex_m::Peripherals::take() else {
        return;
    };
    let mut timer = peripherals.SYST;
    UART.attach(Io(Uart(|_| {})));
    connect!(output = UART);

    while_ticking(&mut timer, || {
        for line in 0..LINES {
            printk!("line %03u of %s\n", line, "the main loop");
        }
    });
    end_part();

    while_ticking(&mut timer, || {
        for line in 0..LINES {
            printk_atomic!("line %03u of %s\n", line, "the main loop");
        }
    });
    end_part();

    connect!(output = LARGE_RING);
    while_ticking(&mut timer, || {
        for line in 0..LINES {
            printk!("line %03u of %s\n", line, "the main loop");
        }
    });
    let Ok(_) = LARGE_RING.drain(&mut &UART);
    connect!(output = UART);
    end_part();

    through_the_ring(&mut timer);
    printk!("dropped %u\ndone\n", UART.dropped());
}

/// Drains too seldom for the ring's size, so some bytes are lost.
fn through_the_ring(timer: &mut SYST) {
    let (mut produced, mut lost) = (0, 0);
    let mut drain = || {
        DRAINING.store(true, Relaxed);
        let Ok(drained) = RING.drain(&mut &UART);
        DRAINING.store(false, Relaxed);
        lost += drained.lost;
    };
    connect!(output = RING);
    TICK_BYTES.store(0, Relaxed);
    while_ticking(timer, || {
        for line in 0..LINES {
            produced += printk!("line %03u of %s;", line, "the main loop");
            if line % 8 == 0 {
                drain();
            }
        }
    });
    drain();
    connect!(output = UART);
    printk!("~");
    produced += TICK_BYTES.load(Relaxed);
    printk!("produced %u\nlost %u\n", produced, lost);
    printk!("interrupted %u\n", TICKS_IN_DRAIN.load(Relaxed));
}

fn end_part() {
    printk!("~%u~", TICKS.swap(0, Relaxed));
}

fn while_ticking(timer: &mut SYST, print: impl FnOnce()) {
    timer.set_clock_source(SystClkSource::Core);
    timer.set_reload(1009);
    timer.clear_current();
    timer.enable_interrupt();
    timer.enable_counter();
    print();
    timer.disable_counter();
    SCB::clear_pendst();
}
