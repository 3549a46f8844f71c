//! QEMU's RISC-V `virt` board, for 32 or 64 bits, with a 16550 UART.

/// The address that takes a byte to send.
pub const DATA_ADDRESS: usize = 0x1000_0000;

crate::register::registers!(unsafe {
    DATA: u8 = DATA_ADDRESS;
    LINE_STATUS: u8 = 0x1000_0005;
});

const TRANSMIT_EMPTY: u8 = 0x20;

core::arch::global_asm!(
    ".section .text.start, \"ax\"",
    ".global _start",
    // Every hart starts here, and gets 64 KiB of stack.
    "_start: csrr t0, mhartid",
    "slli t0, t0, 16",
    "la sp, stack_top",
    "add sp, sp, t0",
    "tail {start}",
    start = sym crate::start,
);

pub(crate) fn init() {}

pub extern "C" fn transmit(byte: u8) {
    while LINE_STATUS.read() & TRANSMIT_EMPTY == 0 {}
    DATA.write(byte);
}
