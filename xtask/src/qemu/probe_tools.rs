//! Reads RTT with unmodified `openocd` and `probe-rs`, which `tests/probe/run.py` connects to QEMU
//! through a mock probe.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};

use super::rtt_project::{self, COMMAND, PROMPT};
use crate::board::Board;
use crate::emulator::compare;
use crate::page::{Page, read_page};
use crate::process::{edit, output, project, write};
use crate::toolchain::Toolchain;
use crate::tools::{ARM_GCC, Tool, Tools};

const OPENOCD: Tool = Tool::new("openocd", "openocd");
const PYTHON: Tool = Tool::new("python3", "python3");
const PROBE_RS_VERSION: &str = "0.32.0";

/// What probe-rs shows on a terminal if the firmware offers an input channel.
const PROBE_RS_PROMPT: &str = "Terminal> ";

/// The README's program ends with this loop. The checks put other endings in its place.
const LOOP: &str = "loop {}";
const README_OUTPUT: &str = "eth0   at 0x40028000\r\n[INFO hello] link up at 100 Mbit/s\r\n";

const PANIC: &str = r#"panic!("the sensor does not answer")"#;
const PANIC_OUTPUT: &str = "the sensor does not answer\r\n";

const FAULT: &str = r#"
    printk!("clock ok\n");
    printk!("flash ok\n");
    printk!("probing sensor... ");
    cortex_m::asm::udf()"#;
const FAULT_OUTPUT: &str = "clock ok\r\nflash ok\r\nprobing sensor... ";

pub fn check_openocd(tools: Tools) -> Result<()> {
    // The mock probe needs the `objcopy` that comes with GCC.
    tools.require(&[OPENOCD, PYTHON, ARM_GCC], "")?;
    let openocd = Path::new(OPENOCD.name);
    check_readme_and_panic(openocd)?;
    compare(&converse(openocd)?, &rtt_project::expected_output())
}

/// `cargo xtask probe-rs`
pub fn check_probe_rs(tools: Tools) -> Result<()> {
    Toolchain::require_for(tools, &[Board::CortexM4], &[PYTHON, ARM_GCC])?;
    let probe_rs = tools.program_from_crate("probe-rs", "probe-rs-tools", PROBE_RS_VERSION)?;
    check_readme_and_panic(&probe_rs)?;

    // With no steps to follow, the script waits until probe-rs has seen the fault and exited.
    let shown = run(&probe_rs, &build_readme(FAULT)?, &[])?;
    ensure_contains(&shown, &[README_OUTPUT, FAULT_OUTPUT].concat())?;
    ensure_contains(&shown, "__cortex_m_rt_main")?;
    ensure_contains(&shown, "src/main.rs:")?;

    let shown = converse(&probe_rs)?;
    ensure_contains(&shown, PROBE_RS_PROMPT)?;
    // The terminal's echo of the command comes between the burst and the firmware's answer.
    let shown = shown.replace(PROBE_RS_PROMPT, "");
    for part in rtt_project::expected_output().split_inclusive(PROMPT) {
        ensure_contains(&shown, part.trim())?;
    }
    println!("probe-rs shows the README's output, a panic, a fault and a burst, and sends input");
    Ok(())
}

fn check_readme_and_panic(tool: &Path) -> Result<()> {
    for (ending, last_output) in [(LOOP, README_OUTPUT), (PANIC, PANIC_OUTPUT)] {
        let last_line = last_output.lines().last().unwrap_or_default();
        let shown = run(tool, &build_readme(ending)?, &[last_line])?;
        ensure_contains(&shown, README_OUTPUT)?;
        ensure!(!shown.contains(PROBE_RS_PROMPT), "a prompt in:\n{shown}");
    }
    Ok(())
}

/// Runs `firmware/rtt`, which prints a burst in the blocking mode, and sends it a command.
fn converse(tool: &Path) -> Result<String> {
    let image = rtt_project::build(&project("firmware/rtt"))?;
    run(tool, &image, &[PROMPT, COMMAND, PROMPT])
}

/// Builds the README's program, with `ending` in place of its final loop.
fn build_readme(ending: &str) -> Result<PathBuf> {
    let text = read_page("README.md")?;
    let readme = Page(&text);
    let program = readme.block_with(LOOP)?.replace(LOOP, ending);
    let directory = rtt_project::copy("hello")?;
    write(&directory.join("src/main.rs"), program)?;
    edit(&directory.join("Cargo.toml"), |manifest| {
        let package = manifest.split("[dependencies]").next().unwrap_or_default();
        let checkout = project("");
        let rest = readme.block_with("[dependencies]")?;
        Ok([
            package,
            &rest.replace("CHECKOUT", &checkout.to_string_lossy()),
        ]
        .concat())
    })?;
    rtt_project::build(&directory)
}

/// Returns all that `tool` showed. `tests/probe/run.py` describes the `steps`.
fn run(tool: &Path, image: &Path, steps: &[&str]) -> Result<String> {
    let mut python = Command::new(PYTHON.name);
    // `-B` keeps Python's cache out of the checkout.
    python.arg("-B").arg(project("tests/probe/run.py"));
    output(python.args([tool, image]).args(steps))
}

fn ensure_contains(shown: &str, text: &str) -> Result<()> {
    ensure!(shown.contains(text), "{text:?} is not in:\n{shown}");
    Ok(())
}
