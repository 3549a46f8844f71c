//! The Arduino Uno's `ATmega328P`. avr-libc starts it.

crate::register::registers!(unsafe {
    STATUS: u8 = 0xC0;
    CONTROL: u8 = 0xC1;
    DATA: u8 = 0xC6;
});

const TRANSMIT_ENABLE: u8 = 0x08;
const DATA_EMPTY: u8 = 0x20;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    crate::start()
}

pub(crate) fn init() {
    CONTROL.write(TRANSMIT_ENABLE);
}

pub extern "C" fn transmit(byte: u8) {
    while STATUS.read() & DATA_EMPTY == 0 {}
    DATA.write(byte);
}
