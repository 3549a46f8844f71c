//! Checks what `firmware/src/bin/semihosting.rs` prints, and how many traps that takes.

use std::fs;

use anyhow::{Result, ensure};

use crate::board::Board;
use crate::emulator::Emulator;
use crate::image::Image;
use crate::process::scratch;

pub const IMAGE: Image = Image::new("semihosting", "semihosting");

pub fn check(board: Board) -> Result<()> {
    let log = scratch("traps.log");
    let options = ["-semihosting", "-d", "int", "-D", &log.to_string_lossy()];
    let emulator = Emulator::boot(board, &IMAGE.build(board)?, &options)?;
    emulator.expect("uart at 0x40004000, 25 MHz\r\nand no more\r\n")?;
    // QEMU logs them only for Arm. One opens the output, and there is one for each line.
    let traps = fs::read_to_string(log)?
        .matches("handling as semihosting call")
        .count();
    ensure!(traps == 3 || board == Board::Riscv32, "{traps} traps");
    Ok(())
}
