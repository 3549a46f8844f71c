//! A driver for a temperature and humidity sensor on I2C.

use embedded_hal::i2c::I2c;

const ADDRESS: u8 = 0x44;
const EXPECTED_ID: u8 = 0x5A;
const HOT: i16 = 600;

const ID_REGISTER: u8 = 0x00;
const CONTROL_REGISTER: u8 = 0x01;
const DATA_REGISTER: u8 = 0x02;

#[derive(Clone, Copy)]
#[cfg_attr(feature = "printk", derive(printk_runtime::Print))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Reading {
    /// In tenths of a degree Celsius.
    temperature: i16,
    humidity: u8,
    heater_on: bool,
}

impl Reading {
    pub fn to_bytes(self) -> [u8; 4] {
        let [high, low] = self.temperature.to_be_bytes();
        [high, low, self.humidity, self.heater_on.into()]
    }
}

pub struct Sensor<Bus>(Bus);

impl<Bus: I2c> Sensor<Bus> {
    pub fn new(bus: Bus) -> Self {
        Self(bus)
    }

    pub fn start(&mut self) -> Result<(), Bus::Error> {
        let mut id = [0];
        self.0.write_read(ADDRESS, &[ID_REGISTER], &mut id)?;
        if id[0] == EXPECTED_ID {
            info!(
                "sensor found at %#04x" | "sensor found at {=u8:#04x}",
                ADDRESS
            );
        } else {
            warn!(
                "unknown sensor id %#04x" | "unknown sensor id {=u8:#04x}",
                id[0]
            );
        }
        self.0.write(ADDRESS, &[CONTROL_REGISTER, 1])?;
        info!("measuring continuously" | "measuring continuously");
        Ok(())
    }

    pub fn read(&mut self) -> Result<Reading, Bus::Error> {
        let mut data = [0; 4];
        self.0.write_read(ADDRESS, &[DATA_REGISTER], &mut data)?;
        let [high, low, humidity, status] = data;
        let temperature = i16::from_be_bytes([high, low]);
        if temperature > HOT {
            warn!(
                "too hot: %d tenths of a degree" | "too hot: {=i16} tenths of a degree",
                temperature
            );
        }
        if humidity > 100 {
            error!(
                "humidity of %u is out of range" | "humidity of {=u8} is out of range",
                humidity
            );
        }
        Ok(Reading {
            temperature,
            humidity,
            heater_on: status & 1 != 0,
        })
    }
}
