//! Plays a debug probe to the images in `firmware/two-cores`, on QEMU's `mps2-an521`.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use object::{Object, ObjectSymbol};

use super::gdb::{Probe, UP, WRITE};
use crate::board::{Board, Recipe};
use crate::emulator::{Emulator, compare};
use crate::process::{output, project, read};
use crate::toolchain::Toolchain;

/// The number of lines that each source prints in `blocking.rs`.
const LINES: usize = 100;

/// While the first core waits for the host, its interrupt and the second core keep running. Then
/// all three print, and every line arrives whole.
pub fn check_blocking() -> Result<()> {
    let image = build("blocking")?;
    let (_emulator, mut probe, up) = run_until_full(&image, 220)?;
    ensure_counts_up(&mut probe, &image, "TICKS")?;
    ensure_counts_up(&mut probe, &image, "HEARTBEATS")?;

    probe.write_word(address_of(&image, "ALL_PRINT")?, 1)?;
    let sources = ["core 0", "core 1", "the timer"];
    let mut received = String::new();
    probe.run_until(|probe| {
        received += &probe.take(up)?;
        let ends_a_line = received.is_empty() || received.ends_with('\n');
        ensure!(ends_a_line, "the host has read a part of a line");
        Ok(received.lines().count() >= sources.len() * LINES)
    })?;
    for source in sources {
        let lines = received.split_inclusive('\n');
        let own: String = lines.filter(|line| line.starts_with(source)).collect();
        let line = |number| format!("{source} prints line {number} → whole\r\n");
        compare(&own, &(0..LINES).map(line).collect::<String>())?;
    }
    Ok(())
}

/// While the panic handler waits for the host, the second core keeps running.
pub fn check_panic() -> Result<()> {
    let image = build("late_probe")?;
    let (_emulator, mut probe, up) = run_until_full(&image, 63)?;
    ensure_counts_up(&mut probe, &image, "HEARTBEATS")?;

    let mut received = String::new();
    probe.run_until(|probe| {
        received += &probe.take(up)?;
        Ok(received.contains("words\r\n"))
    })?;
    // The loss of one of the second core's lines can add an empty line after the message.
    let report = "\r\npanicked at src/bin/late_probe.rs:25:5:\r\nthe last words";
    compare(received.trim_end(), &("burst\r\n".repeat(9) + report))
}

fn build(name: &str) -> Result<PathBuf> {
    build_in("firmware/two-cores", name)
}

/// A Cortex-M33 runs code for a Cortex-M3, which saves building `core` for one more target.
pub fn build_in(package: &str, name: &str) -> Result<PathBuf> {
    let toolchain = Toolchain::from(Board::CortexM3);
    let mut cargo = toolchain.cargo("build", &project(package), &[]);
    output(cargo.args(["--release", "--bin", name]))?;
    Ok(toolchain.products("release").join(name))
}

pub fn board_with_two_cores() -> Recipe {
    Recipe {
        machine: "-M mps2-an521 -kernel",
        ..Board::CortexM3.recipe()
    }
}

/// Boots `image`, and lets it run until it has printed `bytes` and has had time to start waiting.
/// Also returns the address of the output channel.
fn run_until_full(image: &Path, bytes: u32) -> Result<(Emulator, Probe, u32)> {
    let (emulator, mut probe) = Probe::boot(&board_with_two_cores(), image)?;
    let up = address_of(image, "_SEGGER_RTT")? + UP;
    probe.run_until(|probe| Ok(probe.read_word(up + WRITE)? >= bytes))?;
    probe.run_for(Duration::from_millis(200))?;
    Ok((emulator, probe, up))
}

fn ensure_counts_up(probe: &mut Probe, image: &Path, counter: &str) -> Result<()> {
    let address = address_of(image, counter)?;
    let before = probe.read_word(address)?;
    probe
        .run_until(|probe| Ok(probe.read_word(address)?.wrapping_sub(before) >= 20))
        .with_context(|| format!("{counter} stands still while the first core waits"))
}

fn address_of(image: &Path, name: &str) -> Result<u32> {
    let bytes = read(image)?;
    let file = object::File::parse(&*bytes)?;
    let symbol = file.symbol_by_name(name);
    let symbol = symbol.with_context(|| format!("the image has no symbol {name}"))?;
    Ok(symbol.address().try_into()?)
}
