//! A project to copy. It prints a line from each of two cores.
//!
//! `cargo run --release` boots it in QEMU. `docs/cores.md` explains this program, and those in
//! `src/bin`.

#![no_std]
#![no_main]

use core::panic::PanicInfo;

use cortex_m::peripheral::SCB;
use printk_runtime::{pr_info, print_panic, set_output_char};
use second_core::{SecondCore, core_number, park, uart};

static SECOND_CORE: SecondCore = SecondCore::new(second_main);

#[cortex_m_rt::entry]
fn main() -> ! {
    uart::enable();
    set_output_char(Some(uart::transmit));
    pr_info!("Hello from core %u", core_number());
    SECOND_CORE.start();
    park()
}

extern "C" fn second_main() -> ! {
    critical_section::with(|_| pr_info!("Hello from core %u", core_number()));
    SCB::sys_reset() // This makes QEMU exit.
}

#[panic_handler]
fn panic(info: &PanicInfo) -> ! {
    // The hook takes no lock, so the other core could otherwise print into the report.
    critical_section::with(|_| print_panic(info));
    park()
}
