//! Checks what the semihosting images print, and how many traps that takes.

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};

use crate::board::{Board, Recipe};
use crate::emulator::Emulator;
use crate::image::{Image, build_project};
use crate::process::{project, scratch};
use crate::toolchain::Toolchain;
use crate::tools::{Tool, Tools};

pub const IMAGE: Image = Image::new("semihosting", "semihosting");

pub const AARCH64_TARGET: &str = "aarch64-unknown-none";

pub fn check(board: Board) -> Result<()> {
    check_image(&board.recipe(), &IMAGE.build(board)?)
}

pub fn check_aarch64(tools: Tools) -> Result<()> {
    let recipe = Recipe {
        target: AARCH64_TARGET,
        emulator: Tool::new("qemu-system-aarch64", "qemu-system-arm"),
        machine: "-M virt -cpu cortex-a53 -kernel",
        ..Board::CortexM3.recipe()
    };
    let toolchains = [Toolchain::new(recipe.target)];
    Toolchain::require(tools, &toolchains, &[recipe.emulator])?;
    let [toolchain] = toolchains;
    let image = build_project(&toolchain, &project("firmware/aarch64"), "aarch64")?;
    check_image(&recipe, &image)
}

fn check_image(recipe: &Recipe, image: &Path) -> Result<()> {
    let log = scratch("traps.log");
    let options = ["-semihosting", "-d", "int", "-D", &log.to_string_lossy()];
    let emulator = Emulator::boot_machine(recipe, image, &options)?;
    emulator.expect("uart at 0x40004000, 25 MHz\r\nand no more\r\n")?;
    // QEMU logs them only for Arm. One opens the output, and there is one for each line.
    let traps = fs::read_to_string(log)?
        .matches("handling as semihosting call")
        .count();
    ensure!(
        traps == 3 || recipe.target.starts_with("riscv"),
        "{traps} traps"
    );
    Ok(())
}
