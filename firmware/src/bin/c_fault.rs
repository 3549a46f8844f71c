//! The manual's recipe for a fault handler in C. The handler is in `c/fault.c`.

#![no_std]
#![no_main]

use cortex_m_rt::{ExceptionFrame, exception};
use printk_c as _;
use printk_runtime::{Ring, connect, printk};

static LOG: Ring<128> = Ring::new();

#[unsafe(no_mangle)]
extern "C" fn app_stop_buffering() {
    printk_runtime::stop_buffering();
}

/// A C project's vector table would name the handler itself. This image has cortex-m-rt's table.
#[exception]
unsafe fn HardFault(_frame: &ExceptionFrame) -> ! {
    unsafe extern "C" {
        safe fn HardFault_Handler() -> !;
    }
    HardFault_Handler()
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    connect!(output = LOG, drain = firmware::board::transmit);
    printk!("still in the ring\n");
    cortex_m::asm::udf();
}
