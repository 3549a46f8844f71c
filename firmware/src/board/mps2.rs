//! Arm's MPS2 with the AN385 image (Cortex-M3) or the AN386 (Cortex-M4 with an FPU).

/// The address that takes a byte to send.
pub const DATA_ADDRESS: usize = 0x4000_4000;

crate::register::registers!(unsafe {
    DATA: u32 = DATA_ADDRESS;
    STATE: u32 = 0x4000_4004;
    CONTROL: u32 = 0x4000_4008;
    INTERRUPT_CLEAR: u32 = 0x4000_400C;
});

const TRANSMIT_ENABLE: u32 = 1;
const TRANSMIT_INTERRUPT_ENABLE: u32 = 4;
const TRANSMIT_FULL: u32 = 1;
const TRANSMITTED: u32 = 1;

/// What the UART raises when it has room again.
#[derive(Clone, Copy)]
pub struct TransmitInterrupt;

// SAFETY: it is this board's number for it.
unsafe impl cortex_m::interrupt::InterruptNumber for TransmitInterrupt {
    fn number(self) -> u16 {
        1
    }
}

#[cortex_m_rt::entry]
fn reset() -> ! {
    crate::start()
}

pub(crate) fn init() {
    CONTROL.write(TRANSMIT_ENABLE);
}

pub fn enable_interrupt() {
    CONTROL.write(TRANSMIT_ENABLE | TRANSMIT_INTERRUPT_ENABLE);
    // SAFETY: no section relies on this interrupt's own mask.
    unsafe { cortex_m::peripheral::NVIC::unmask(TransmitInterrupt) };
}

pub fn clear_interrupt() {
    INTERRUPT_CLEAR.write(TRANSMITTED);
}

#[must_use]
pub fn has_room() -> bool {
    STATE.read() & TRANSMIT_FULL == 0
}

pub extern "C" fn transmit(byte: u8) {
    while !has_room() {}
    DATA.write(byte.into());
}
