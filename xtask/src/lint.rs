//! `cargo xtask lint`: clippy on the code that a host build never sees.

use std::process::Command;

use anyhow::{Result, ensure};

use crate::bench::contender::Contender;
use crate::board::Board;
use crate::image::Image;
use crate::process::{output, project};
use crate::toolchain::{DEBIAN_CLIPPY, Toolchain};
use crate::tools::{ARM_GCC, Tools};
use crate::{bench, no_panic, qemu, rtems};

const RTEMS_TARGET: &str = "armv7-rtems-eabihf";

/// The packages beside `firmware`. The last two are only checked: they show that published HALs fit.
const PROJECTS: [(Board, &str); 6] = [
    (Board::CortexM3, "firmware/rtems"),
    (Board::CortexM3, "firmware/example"),
    (Board::CortexM3, "firmware/thumb"),
    (Board::CortexM4, "firmware/stm32f4"),
    (Board::CortexM4, "firmware/hals/embassy-stm32"),
    (Board::CortexM0, "firmware/hals/stm32f0"),
];

const THUMB_TARGETS: [&str; 7] = [
    "thumbv6m-none-eabi",
    "thumbv7m-none-eabi",
    "thumbv7em-none-eabi",
    "thumbv7em-none-eabihf",
    "thumbv8m.base-none-eabi",
    "thumbv8m.main-none-eabi",
    "thumbv8m.main-none-eabihf",
];

pub fn run(tools: Tools) -> Result<()> {
    let mut toolchains: Vec<_> = Board::all().iter().map(|&board| board.into()).collect();
    toolchains
        .extend([RTEMS_TARGET, "x86_64-unknown-freebsd", "wasm32-wasip1"].map(Toolchain::new));
    Toolchain::require(tools, &toolchains, &[DEBIAN_CLIPPY, ARM_GCC])?;

    let vectors = qemu::vectors::source(&corpus::vectors()[..10]);
    for &board in Board::all() {
        deny_warnings(qemu::vectors::image(&vectors).cargo("clippy", board)?)?;
    }
    let calls = Contender::Printk.source(&corpus::workload()[..10], false);
    for image in [
        bench::measure::image(&calls),
        no_panic::IMAGE,
        qemu::probe::IMAGE,
        qemu::semihosting::IMAGE,
        qemu::interrupts::image("mps2"),
    ] {
        deny_warnings(image.cargo("clippy", Board::CortexM3)?)?;
    }
    for &(board, name, features) in qemu::FIXED_OUTPUT {
        let image = Image::new(name, features);
        deny_warnings(image.cargo("clippy", board)?)?;
    }
    let panics = (Board::CortexM3, rtems::copy_application(rtems::PANICS)?);
    let projects = PROJECTS.map(|(board, directory)| (board, project(directory)));
    for (board, directory) in projects.into_iter().chain([panics]) {
        let mut clippy = Toolchain::from(board).cargo("clippy", &directory, &[]);
        clippy.arg("--release");
        deny_warnings(clippy)?;
    }

    for toolchain in &toolchains {
        for features in [
            "capture derive embedded-hal-nb embedded-io log panic-handler",
            "blocks semihosting",
            "panic-handler rtems-critical-section",
        ] {
            let mut clippy = toolchain.cargo("clippy", &project("printk-runtime"), &[]);
            // Unoptimised, the compiler's own builtins do not assemble for AVR.
            clippy.args(["--release", "--features", features]);
            deny_warnings(clippy)?;
        }
    }
    build_for_every_thumb_target()?;
    deny_warnings(Toolchain::new(RTEMS_TARGET).cargo("clippy", &project("printk-c"), &[]))?;
    println!(
        "no warnings in the firmware, or in the libraries on {} targets",
        toolchains.len()
    );
    Ok(())
}

/// The code generator has warnings of its own about assembly. Clippy never gets that far, and
/// `--deny` does not reach them.
fn build_for_every_thumb_target() -> Result<()> {
    for target in THUMB_TARGETS {
        let mut cargo = Toolchain::new(target).cargo("build", &project("firmware/thumb"), &[]);
        let built = cargo.arg("--release").output()?;
        let report = String::from_utf8_lossy(&built.stderr);
        ensure!(
            built.status.success() && !report.contains("warning"),
            "{target}:\n{report}"
        );
    }
    println!(
        "{} Thumb targets build with no warning",
        THUMB_TARGETS.len()
    );
    Ok(())
}

fn deny_warnings(mut clippy: Command) -> Result<()> {
    output(clippy.args(["--", "--deny", "warnings"])).map(drop)
}
