//! The projects on published HALs.

use anyhow::Result;

use super::expected::expected;
use crate::board::{Board, Recipe};
use crate::emulator::Emulator;
use crate::process::{output, project};
use crate::toolchain::Toolchain;

/// It cannot boot: it waits for a clock controller, which the emulator lacks.
pub fn link_on_embassy() -> Result<()> {
    let directory = project("firmware/hals/embassy-stm32");
    let mut cargo = Toolchain::from(Board::CortexM4).cargo("build", &directory, &[]);
    output(cargo.arg("--release")).map(drop)
}

/// Boots `firmware/stm32f4`.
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
