//! A polling driver for the first UART of Arm's MPS2 board.

use core::ffi::c_int;

const DATA: *mut u32 = 0x4000_4000 as _;
const STATE: *mut u32 = 0x4000_4004 as _;
const CONTROL: *mut u32 = 0x4000_4008 as _;

const TRANSMIT: u32 = 1 << 0;
const RECEIVE: u32 = 1 << 1;

pub fn init() {
    // SAFETY: the board has this register.
    unsafe { CONTROL.write_volatile(TRANSMIT | RECEIVE) }
}

/// The output hook. Waits until the UART has room, and sends `byte`.
pub extern "C" fn transmit(byte: u8) {
    while is_full(TRANSMIT) {}
    // SAFETY: the board has this register.
    unsafe { DATA.write_volatile(byte.into()) }
}

/// The input hook. Returns the received byte, or -1 if there is none.
pub extern "C" fn receive() -> c_int {
    if !is_full(RECEIVE) {
        return -1;
    }
    // SAFETY: the board has this register.
    let [byte, ..] = unsafe { DATA.read_volatile() }.to_le_bytes();
    byte.into()
}

fn is_full(buffer: u32) -> bool {
    // SAFETY: the board has this register.
    unsafe { STATE.read_volatile() & buffer != 0 }
}
