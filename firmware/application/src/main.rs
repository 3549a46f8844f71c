//! A data logger that reads a sensor over I2C and stores the readings in an SPI flash chip.
//!
//! It has 14 log lines in three modules, five unwraps, a list in hex and a derived type. Each log
//! line gives its format twice, first for this library and then for defmt.

#![no_std]
#![no_main]

#[macro_use]
mod logging;

mod board;
mod sensor;
mod storage;

use cortex_m_rt::entry;
use embedded_hal::digital::OutputPin;

use crate::board::Board;
use crate::sensor::Sensor;
use crate::storage::Storage;

const SAMPLES: u32 = 3;

#[entry]
fn main() -> ! {
    logging::init();
    let mut board = unwrap!(Board::take());
    info!(
        "data logger %s, reset cause %#x" | "data logger {=str}, reset cause {=u32:#x}",
        board::name(),
        board::reset_cause()
    );

    let mut sensor = Sensor::new(board.i2c);
    unwrap_result!(sensor.start());
    let mut storage = Storage::new(board.spi);
    unwrap_result!(storage.identify());

    for sample in 0..SAMPLES {
        board::sleep_ms(250);
        let reading = unwrap_result!(sensor.read());
        info!("sample %u: %v" | "sample {=u32}: {}", sample, reading);
        if storage.append(&reading.to_bytes()).is_err() {
            error!(
                "sample %u was not stored" | "sample {=u32} was not stored",
                sample
            );
        }
    }

    unwrap_result!(board.led.set_high());
    info!("done, going to sleep" | "done, going to sleep");
    board::power_down()
}
