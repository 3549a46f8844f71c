//! Prints in each stage of a boot: before RAM is initialised, before the UART is the console, and
//! through firmware that adds its own carriage returns.

#![no_std]
#![no_main]

use core::panic::PanicInfo;

use printk_runtime::{
    Ring, connect, flush, fprintk, pr_info, print_panic, set_output_char, snprintk,
};
use second_core::{park, uart};

// cortex-m-rt calls `__pre_init` before it sets up `.data` and `.bss`. QEMU's RAM starts as zeros,
// so this code first fills both sections with ones, to stand in for the garbage in a real RAM.
core::arch::global_asm!(
    ".section .text.__pre_init",
    ".global __pre_init",
    ".thumb_func",
    "__pre_init:",
    "    ldr r0, =__sdata",
    "    ldr r1, =__ebss",
    "    mvn r2, #0",
    "0:  str r2, [r0], #4",
    "    cmp r0, r1",
    "    blo 0b",
    "    b {next}",
    next = sym print_before_ram_is_ready,
);

extern "C" fn print_before_ram_is_ready() {
    uart::enable();
    let mut stage = [0; 8];
    snprintk!(&mut stage, "stage %u", 1);
    let mut wire: extern "C" fn(u8) = uart::transmit;
    _ = fprintk!(wire, "%s: no statics yet\r\n", stage);
}

static EARLY_LOG: Ring<1024> = Ring::new();

fn start_buffering() {
    connect!(output = EARLY_LOG, drain = uart::transmit);
}

fn go_live() {
    critical_section::with(|_| {
        flush();
        set_output_char(Some(uart::transmit));
    });
}

extern "C" fn transmit_without_cr(byte: u8) {
    if byte != b'\r' {
        uart::transmit(byte);
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    start_buffering();
    pr_info!("this line waits in the ring");
    uart::transmit(b'>'); // This byte overtakes the line, which shows that the line has waited.
    go_live();
    pr_info!("this line is sent at once");

    set_output_char(Some(transmit_without_cr));
    pr_info!("this line has no CR");
    park()
}

#[panic_handler]
fn panic(info: &PanicInfo) -> ! {
    print_panic(info);
    park()
}
