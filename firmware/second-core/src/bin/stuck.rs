//! The second core stops for good inside the critical section, which the console needs. An NMI and
//! then a panic on the first core still print their messages.

#![no_std]
#![no_main]

use core::panic::PanicInfo;
use core::sync::atomic::AtomicBool;
use core::sync::atomic::Ordering::SeqCst;

use cortex_m::peripheral::SCB;
use cortex_m_rt::{entry, exception};
use printk_runtime::{AsDisplay, Ring, connect, flush, fprintk, printk, set_output_char};
use second_core::{SecondCore, core_number, park, uart};

/// The bit in the register ICSR that raises an NMI.
const RAISE_NMI: u32 = 1 << 31;

static LOG: Ring<256> = Ring::new();
static SECOND_CORE: SecondCore = SecondCore::new(get_stuck);
static IS_STUCK: AtomicBool = AtomicBool::new(false);

#[entry]
fn main() -> ! {
    uart::enable();
    connect!(output = LOG, drain = uart::transmit);
    printk!("starting core 1\n");
    flush();

    SECOND_CORE.start();
    while !IS_STUCK.load(SeqCst) {
        core::hint::spin_loop();
    }
    // SAFETY: this write only raises an NMI, for which the program has a handler.
    unsafe { (*SCB::PTR).icsr.write(RAISE_NMI) };
    cortex_m::asm::isb(); // The NMI arrives before the next statement.
    panic!("core 1 does not answer");
}

extern "C" fn get_stuck() -> ! {
    critical_section::with(|_| {
        IS_STUCK.store(true, SeqCst);
        park()
    })
}

#[exception]
unsafe fn NonMaskableInt() {
    let mut wire: extern "C" fn(u8) = uart::transmit;
    _ = fprintk!(wire, "NMI on core %u\r\n", core_number());
}

#[panic_handler]
fn panic(info: &PanicInfo) -> ! {
    cortex_m::interrupt::disable();
    set_output_char(Some(uart::transmit));
    printk!("\ncore %u %s\n", core_number(), AsDisplay(info));
    park()
}
