//! The BBC micro:bit, whose nRF51 is a true Cortex-M0.

/// The address that takes a byte to send.
pub const DATA_ADDRESS: usize = 0x4000_251C;

crate::register::registers!(unsafe {
    START_TRANSMIT: u32 = 0x4000_2008;
    SENT: u32 = 0x4000_211C;
    ENABLE: u32 = 0x4000_2500;
    DATA: u32 = DATA_ADDRESS;
});

const ENABLED: u32 = 4;

#[cortex_m_rt::entry]
fn reset() -> ! {
    crate::start()
}

pub(crate) fn init() {
    ENABLE.write(ENABLED);
    START_TRANSMIT.write(1);
}

pub extern "C" fn transmit(byte: u8) {
    SENT.write(0);
    DATA.write(byte.into());
    while SENT.read() == 0 {}
}
