//! Stands in for a debug probe, in the image whose output the benchmark checks.

const START_TRANSMIT: *mut u32 = 0x4000_2008 as _;
const SENT: *mut u32 = 0x4000_211C as _;
const ENABLE: *mut u32 = 0x4000_2500 as _;
const DATA: *mut u32 = 0x4000_251C as _;

const END_OF_TRANSMISSION: u8 = 0x04;

/// Sends the contents of RTT's first up channel through the micro:bit's UART.
pub fn copy_to_uart() {
    unsafe extern "C" {
        /// Word 7 of the control block is the buffer's address, and word 9 is the write offset.
        static _SEGGER_RTT: [*const u8; 10];
    }
    // SAFETY: no probe has read the channel, so the bytes before the write offset are all written.
    let output = unsafe { core::slice::from_raw_parts(_SEGGER_RTT[7], _SEGGER_RTT[9].addr()) };
    // SAFETY: the four addresses are registers of the nRF51's UART, which nothing else uses.
    unsafe {
        ENABLE.write_volatile(4);
        START_TRANSMIT.write_volatile(1);
        for &byte in output.iter().chain(&[END_OF_TRANSMISSION]) {
            SENT.write_volatile(0);
            DATA.write_volatile(byte.into());
            while SENT.read_volatile() == 0 {}
        }
    }
}
