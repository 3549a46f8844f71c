//! QEMU's 64-bit Arm `virt` board, with a PL011 UART.

/// The address that takes a byte to send.
pub const DATA_ADDRESS: usize = 0x0900_0000;

crate::register::registers!(unsafe {
    DATA: u32 = DATA_ADDRESS;
    FLAGS: u32 = 0x0900_0018;
    CONTROL: u32 = 0x0900_0030;
});

const ENABLE_AND_TRANSMIT: u32 = 0x101;
const TRANSMIT_FULL: u32 = 0x20;

core::arch::global_asm!(
    ".section .text.start, \"ax\"",
    ".global _start",
    "_start: ldr x0, =stack_top",
    "mov sp, x0",
    "b {start}",
    start = sym crate::start,
);

pub(crate) fn init() {
    CONTROL.write(ENABLE_AND_TRANSMIT);
}

pub extern "C" fn transmit(byte: u8) {
    while FLAGS.read() & TRANSMIT_FULL != 0 {}
    DATA.write(byte.into());
}
