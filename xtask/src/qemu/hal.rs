//! Boots `firmware/stm32f4`, the project on a published HAL.

use anyhow::Result;

use super::expected::expected;
use crate::board::{Board, Recipe};
use crate::emulator::Emulator;
use crate::process::{output, project};
use crate::toolchain::Toolchain;

pub fn check() -> Result<()> {
    let toolchain = Toolchain::from(Board::CortexM4);
    output(
        toolchain
            .cargo("build", &project("firmware/stm32f4"), &[])
            .arg("--release"),
    )?;
    let recipe = Recipe {
        machine: "-M netduinoplus2 -kernel",
        ..Board::CortexM4.recipe()
    };
    let mut emulator =
        Emulator::boot_machine(&recipe, &toolchain.products("release").join("stm32f4"), &[])?;
    emulator.read_through("to panic:\r\n")?;
    emulator.send("a")?;
    emulator.read_through("(0x61)\r\n")?;
    emulator.send("!")?;
    emulator.expect(&expected("firmware/stm32f4.expected")?)
}
