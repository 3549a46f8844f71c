//! A driver that knows its bus only by embedded-hal's traits.

use embedded_hal::i2c::{Error, I2c};
use printk_runtime::{pr_info, pr_unwrap, pr_warn};

const ADDRESSES: [u8; 2] = [0x76, 0x77];
const IDENTITY: u8 = 0xD0;
const READING: u8 = 0xF7;

pub struct Sensor<Bus> {
    bus: Bus,
    address: u8,
}

impl<Bus: I2c> Sensor<Bus> {
    /// Panics if no sensor answers.
    pub fn probe(mut bus: Bus) -> Self {
        let mut identity = [0];
        let found = ADDRESSES.into_iter().find(|&address| {
            bus.write_read(address, &[IDENTITY], &mut identity)
                .inspect_err(|error| pr_warn!("%#x: %v, of kind %v", address, error, error.kind()))
                .is_ok()
        });
        pr_info!("sensor at %02x of %02x", found, ADDRESSES);
        let address = pr_unwrap!(found);
        Self { bus, address }
    }

    pub fn read(&mut self) -> Result<[u8; 4], Bus::Error> {
        let mut reading = [0; 4];
        self.bus
            .write_read(self.address, &[READING], &mut reading)?;
        Ok(reading)
    }
}
