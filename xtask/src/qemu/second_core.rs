//! Boots the recipes of `docs/cores.md`, which are in `firmware/second-core/src/bin`.
//! `cargo xtask package` runs that project's main program, with the page's own commands.

use anyhow::{Result, ensure};

use super::two_cores::{board_with_two_cores, build_in};
use crate::emulator::{Emulator, compare};

/// The number of lines of each kind that each core prints in `whole_lines.rs`.
const LINES: usize = 100;

/// Both cores print at once through a byte hook, and every line arrives whole.
pub fn check_whole_lines() -> Result<()> {
    let printed = boot("whole_lines")?.read_through("done\r\n")?;
    for prefix in [
        "[core 0] ",
        "[core 1] ",
        "[INFO whole_lines] core 0 logs ",
        "[INFO whole_lines] core 1 logs ",
    ] {
        let lines = printed.split_inclusive('\n');
        let own: String = lines.filter(|line| line.starts_with(prefix)).collect();
        let line = |number| format!("{prefix}line {number}\r\n");
        compare(&own, &(0..LINES).map(line).collect::<String>())?;
    }
    Ok(())
}

/// An NMI and a panic are reported while the other core holds the critical section.
pub fn check_stuck_core() -> Result<()> {
    let printed = boot("stuck")?.read_through("\r\ncore 1 does not answer\r\n")?;
    let start = "starting core 1\r\nNMI on core 0\r\n\r\ncore 0 panicked at src/bin/stuck.rs:";
    ensure!(printed.starts_with(start), "the image printed {printed:?}");
    Ok(())
}

/// Each stage of a boot prints, starting with a stage in which the statics hold garbage.
pub fn check_early_boot() -> Result<()> {
    boot("early_boot")?.expect(concat!(
        "stage 1: no statics yet\r\n",
        ">[INFO early_boot] this line waits in the ring\r\n",
        "[INFO early_boot] this line is sent at once\r\n",
        "[INFO early_boot] this line has no CR\n",
    ))
}

fn boot(name: &str) -> Result<Emulator> {
    let image = build_in("firmware/second-core", name)?;
    Emulator::boot_machine(&board_with_two_cores(), &image, &[])
}
