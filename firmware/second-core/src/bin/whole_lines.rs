//! Both cores print at once, in both of the ways that keep a line whole. No lines are mixed.

#![no_std]
#![no_main]

use core::panic::PanicInfo;
use core::sync::atomic::AtomicU32;
use core::sync::atomic::Ordering::SeqCst;

use printk_runtime::{pr_info, print_panic, printk, printk_atomic, set_output_char};
use second_core::{SecondCore, core_number, park, uart};

macro_rules! core_println {
    ($format:literal $(, $value:expr)* $(,)?) => {
        printk_atomic!(concat!("[core %u] ", $format, "\n"), core_number() $(, $value)*)
    };
}

const CORES: u32 = 2;
const LINES: u32 = 100;

static SECOND_CORE: SecondCore = SecondCore::new(print_lines);
static STARTED: AtomicU32 = AtomicU32::new(0);
static FINISHED: AtomicU32 = AtomicU32::new(0);

#[cortex_m_rt::entry]
fn main() -> ! {
    uart::enable();
    set_output_char(Some(uart::transmit));
    SECOND_CORE.start();
    print_lines()
}

extern "C" fn print_lines() -> ! {
    STARTED.fetch_add(1, SeqCst);
    while STARTED.load(SeqCst) < CORES {
        core::hint::spin_loop();
    }
    for line in 0..LINES {
        core_println!("line %u", line);
        critical_section::with(|_| pr_info!("core %u logs line %u", core_number(), line));
    }
    if FINISHED.fetch_add(1, SeqCst) + 1 == CORES {
        printk!("done\n");
    }
    park()
}

#[panic_handler]
fn panic(info: &PanicInfo) -> ! {
    // The hook takes no lock, so the other core could otherwise print into the report.
    critical_section::with(|_| print_panic(info));
    park()
}
