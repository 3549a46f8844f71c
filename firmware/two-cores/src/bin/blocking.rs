//! Both cores and an interrupt print to a blocking RTT channel.
//!
//! At first only the first core's main code prints, and soon has to wait for the probe. The
//! interrupt and the second core must keep running meanwhile. They print too once the probe sets
//! `ALL_PRINT`.

#![no_std]
#![no_main]

use core::sync::atomic::AtomicU32;
use core::sync::atomic::Ordering::Relaxed;

use cortex_m::peripheral::syst::SystClkSource;
use cortex_m_rt::{entry, exception};
use printk_runtime::{connect, printk};
use two_cores::{SecondCore, heartbeat};

const LINES: u32 = 100;

#[unsafe(no_mangle)]
static ALL_PRINT: AtomicU32 = AtomicU32::new(0);
#[unsafe(no_mangle)]
static TICKS: AtomicU32 = AtomicU32::new(0);

static SECOND_CORE: SecondCore = SecondCore::new(second_core);

fn print_line(source: &str, number: u32) {
    printk!("%s prints line %u → %s\n", source, number, "whole");
}

fn print_lines_and_sleep(source: &str) -> ! {
    for number in 0..LINES {
        print_line(source, number);
    }
    loop {
        cortex_m::asm::wfi();
    }
}

#[entry]
fn main() -> ! {
    connect!(rtt, blocking = true, size = 250, input_size = 0);
    SECOND_CORE.start();
    let mut timer = cortex_m::Peripherals::take().unwrap().SYST;
    timer.set_clock_source(SystClkSource::Core);
    timer.set_reload(20_000);
    timer.clear_current();
    timer.enable_interrupt();
    timer.enable_counter();
    print_lines_and_sleep("core 0")
}

extern "C" fn second_core() -> ! {
    while ALL_PRINT.load(Relaxed) == 0 {
        heartbeat();
    }
    print_lines_and_sleep("core 1")
}

#[exception]
fn SysTick() {
    static mut PRINTED: u32 = 0;

    TICKS.fetch_add(1, Relaxed);
    if ALL_PRINT.load(Relaxed) != 0 && *PRINTED < LINES {
        print_line("the timer", *PRINTED);
        *PRINTED += 1;
    }
}
