//! The board's first UART.

const DATA: *mut u32 = 0x5020_0000 as _;
const STATE: *const u32 = 0x5020_0004 as _;
const CONTROL: *mut u32 = 0x5020_0008 as _;
const TRANSMITTER_FULL: u32 = 1;
const TRANSMITTER_ON: u32 = 1;

/// Turns the transmitter on.
pub fn enable() {
    // SAFETY: the board has this register.
    unsafe { CONTROL.write_volatile(TRANSMITTER_ON) };
}

/// Waits for room, and sends `byte`. This function takes no lock and uses no static.
pub extern "C" fn transmit(byte: u8) {
    // SAFETY: the board has these registers.
    unsafe {
        while STATE.read_volatile() & TRANSMITTER_FULL != 0 {}
        DATA.write_volatile(byte.into());
    }
}
