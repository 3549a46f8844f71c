//! A data logger on an STM32F405. It prints and unwraps the HAL's values and errors directly.

#![no_std]
#![no_main]

mod sensor;

use embassy_stm32::flash::Flash;
use embassy_stm32::i2c::{self, I2c};
use embassy_stm32::spi::{self, Spi};
use embassy_stm32::usart::{self, Uart};
use on_embassy_stm32::make_console;
use printk_runtime::{Print, pr_assert_eq, pr_assert_ne, pr_err, pr_info, pr_unwrap, pr_warn};

use crate::sensor::Sensor;

/// The last sector, as offsets into the flash.
const RECORDS: core::ops::Range<u32> = 0xE_0000..0x10_0000;

/// The outcome of storing one record.
#[derive(Print)]
struct Status {
    #[print("%#x")]
    offset: u32,
    #[print("%02x")]
    record: [u8; 4],
    stored: Result<(), embassy_stm32::flash::Error>,
    last_fault: Option<usart::Error>,
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let board = embassy_stm32::init(embassy_stm32::Config::default());
    let config = usart::Config::default();
    let uart = Uart::new_blocking(board.USART1, board.PA10, board.PA9, config);
    let (transmitter, mut receiver) = pr_unwrap!(uart).split();
    make_console(transmitter);
    pr_info!("%u baud, %v", config.baudrate, config.parity);
    pr_info!("chip %02X", embassy_stm32::uid::uid());

    let config = spi::Config::default();
    let mut radio = Spi::new_blocking(board.SPI1, board.PA5, board.PA7, board.PA6, config);
    let mut version = [0x42_u8, 0];
    pr_unwrap!(radio.blocking_transfer_in_place(&mut version));
    pr_assert_ne!(version[1], 0xFF, "no radio at %v", config.frequency);

    let bus = I2c::new_blocking(board.I2C1, board.PB6, board.PB7, i2c::Config::default());
    let mut sensor = Sensor::probe(bus);

    let mut flash = Flash::new_blocking(board.FLASH);
    pr_unwrap!(
        flash.blocking_erase(RECORDS.start, RECORDS.end),
        "erasing %v",
        RECORDS
    );

    let mut last_fault = None;
    for offset in RECORDS.step_by(4) {
        let mut command = [0];
        if let Err(fault) = receiver.blocking_read(&mut command) {
            pr_warn!("console: %v", fault);
            last_fault = Some(fault);
            continue;
        }
        let record = match sensor.read() {
            Ok(record) => record,
            Err(i2c::Error::Timeout) => continue,
            Err(error) => {
                pr_err!("sensor: %v", error);
                continue;
            }
        };
        let stored = flash.blocking_write(offset, &record);
        pr_info!(
            "%v",
            Status {
                offset,
                record,
                stored,
                last_fault
            }
        );

        let mut copy = [0; 4];
        pr_assert_eq!(flash.blocking_read(offset, &mut copy), Ok(()));
        let number: u16 = pr_unwrap!(((offset - RECORDS.start) / 4).try_into());
        pr_info!(
            "record %u, %#04x: %v",
            number,
            copy,
            radio.blocking_write(&copy)
        );
    }
    pr_info!("the sector is full");
    loop {
        cortex_m::asm::wfi();
    }
}
