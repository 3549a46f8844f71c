//! The driver library in `docs/porting.md`. `tests/tests/porting.rs` checks what it prints.

#![no_std]

#[macro_use]
mod fmt;

/// Why the sensor cannot be used.
#[derive(Debug)]
#[cfg_attr(feature = "printk", derive(printk_runtime::Print))]
pub enum Error {
    /// The sensor did not answer.
    Timeout,
    /// Another kind of chip answered.
    WrongId(#[cfg_attr(feature = "printk", print("0x%02x"))] u8),
}

/// Checks the contents of the sensor's identity register.
///
/// # Errors
///
/// If there was no answer, or the answer is that of another chip.
pub fn identify(answer: Option<u8>) -> Result<(), Error> {
    match answer.ok_or(Error::Timeout)? {
        id @ 0x60 => {
            info!("found sensor {:#04x}", id);
            Ok(())
        }
        id => Err(Error::WrongId(id)),
    }
}
