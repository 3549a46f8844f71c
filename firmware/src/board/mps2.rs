//! Arm's MPS2 with the AN385 image (Cortex-M3) or the AN386 (Cortex-M4 with an FPU).

/// The address that takes a byte to send.
pub const DATA_ADDRESS: usize = 0x4000_4000;

crate::register::registers!(unsafe {
    DATA: u32 = DATA_ADDRESS;
    STATE: u32 = 0x4000_4004;
    CONTROL: u32 = 0x4000_4008;
});

const TRANSMIT_ENABLE: u32 = 1;
const TRANSMIT_FULL: u32 = 1;

#[cortex_m_rt::entry]
fn reset() -> ! {
    crate::start()
}

pub(crate) fn init() {
    CONTROL.write(TRANSMIT_ENABLE);
}

pub extern "C" fn transmit(byte: u8) {
    while STATE.read() & TRANSMIT_FULL != 0 {}
    DATA.write(byte.into());
}
