//! The projects on published HALs.

use anyhow::{Context, Result, ensure};

use super::expected::expected;
use crate::board::{Board, Recipe};
use crate::emulator::Emulator;
use crate::image::build_project;
use crate::process::project;

/// It cannot boot: it waits for a clock controller, which the emulator lacks.
pub fn link_on_embassy() -> Result<()> {
    let directory = project("firmware/hals/embassy-stm32");
    build_project(&Board::CortexM4.into(), &directory, "on-embassy-stm32").map(drop)
}

/// Builds the project in `folder`, and boots its program `name` on an STM32F405.
fn boot(folder: &str, name: &str) -> Result<Emulator> {
    let image = build_project(&Board::CortexM4.into(), &project(folder), name)?;
    let recipe = Recipe {
        machine: "-M netduinoplus2 -kernel",
        ..Board::CortexM4.recipe()
    };
    Emulator::boot_machine(&recipe, &image, &[])
}

/// Boots `firmware/stm32f4`.
pub fn check() -> Result<()> {
    let mut emulator = boot("firmware/stm32f4", "stm32f4")?;
    emulator.read_through("to panic:\r\n")?;
    emulator.send("a")?;
    emulator.read_through("(0x61)\r\n")?;
    emulator.send("!")?;
    emulator.expect(&expected("firmware/stm32f4.expected")?)
}

/// Boots `firmware/rtic`, which logs a line every 100 ms and then panics.
pub fn check_rtic() -> Result<()> {
    let printed = boot("firmware/rtic", "on-rtic")?.read_through("the example is over\r\n")?;
    let (mut lines, mut earliest) = (printed.lines(), 0);
    for text in ["up", "round 1", "round 2", "round 3"] {
        let ending = format!(" [INFO on_rtic::app] {text}");
        let time = lines.next().and_then(|line| line.strip_suffix(&ending));
        let time = time.with_context(|| format!("{text:?} is missing from {printed:?}"))?;
        let microseconds: u64 = time.replace('.', "").parse()?;
        ensure!(
            microseconds >= earliest,
            "{text:?} is too early in {printed:?}"
        );
        earliest = microseconds + 100_000;
    }
    Ok(())
}
