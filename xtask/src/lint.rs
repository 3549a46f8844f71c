//! `cargo xtask lint`: clippy on the code that a host build never sees.

use std::path::Path;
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

const OTHER_TARGETS: [&str; 4] = [
    RTEMS_TARGET,
    "armv5te-none-eabi",
    "x86_64-unknown-freebsd",
    "wasm32-wasip1",
];

/// The packages beside `firmware`. The last two are not booted: they show that published HALs fit.
const PROJECTS: [(Board, &str); 10] = [
    (Board::CortexM3, "firmware/rtems"),
    (Board::CortexM3, "firmware/example"),
    (Board::CortexM3, "firmware/any-core"),
    (Board::CortexM3, "firmware/second-core"),
    (Board::CortexM3, "firmware/two-cores"),
    (Board::CortexM4, "firmware/rtic"),
    (Board::CortexM4, "firmware/rtt"),
    (Board::CortexM4, "firmware/stm32f4"),
    (Board::CortexM4, "firmware/hals/embassy-stm32"),
    (Board::CortexM0, "firmware/hals/stm32f0"),
];

/// Between them, these builds of `firmware/application` compile each of its files.
const APPLICATION_FEATURES: [&str; 3] = ["", "own-handler only-options show-rtt", "defmt"];

pub fn run(tools: Tools) -> Result<()> {
    let mut toolchains: Vec<_> = Board::all().iter().map(|&board| board.into()).collect();
    toolchains.extend(OTHER_TARGETS.map(Toolchain::new));
    Toolchain::require(tools, &toolchains, &[DEBIAN_CLIPPY, ARM_GCC])?;

    // One run reports the warnings of every build.
    let mut failures = 0;
    let mut deny_warnings = |mut clippy: Command| {
        if let Err(error) = output(clippy.args(["--", "--deny", "warnings"])) {
            eprintln!("{:?}: {error:#}", clippy.get_args().collect::<Vec<_>>());
            failures += 1;
        }
    };

    let vectors = qemu::vectors::source(&corpus::vectors()[..10]);
    for &board in Board::all() {
        deny_warnings(qemu::vectors::image(&vectors).cargo("clippy", board)?);
    }
    let calls = Contender::Printk.source(&corpus::workload()[..10], false);
    for image in [
        bench::measure::image(&calls),
        no_panic::IMAGE,
        qemu::probe::IMAGE,
        qemu::semihosting::IMAGE,
        qemu::interrupts::image("mps2"),
    ]
    .into_iter()
    .chain(qemu::last_words::FLOODED)
    .chain(qemu::probe::panics().map(|(image, _)| image))
    {
        deny_warnings(image.cargo("clippy", Board::CortexM3)?);
    }
    deny_warnings(qemu::last_words::FOUR_HARTS.cargo("clippy", Board::Riscv32)?);
    for &(board, name, features) in qemu::FIXED_OUTPUT {
        let image = Image::new(name, features);
        deny_warnings(image.cargo("clippy", board)?);
    }
    for &(board, _, image) in qemu::settings::IMAGES {
        // With the image's own flags, its dependencies would have to be checked again.
        deny_warnings(Image::new(image.name, image.features).cargo("clippy", board)?);
    }
    for (board, directory) in PROJECTS {
        deny_warnings(clippy_for(board, &project(directory)));
    }
    for features in APPLICATION_FEATURES {
        let mut clippy = clippy_for(Board::CortexM0, &project("firmware/application"));
        clippy.args(["--features", features]);
        deny_warnings(clippy);
    }
    for source in [
        rtems::last_words::CROWDED_PANIC,
        rtems::last_words::EXCEPTION,
        rtems::last_words::FLOODED,
        rtems::MATHS,
        rtems::PANICS,
    ] {
        deny_warnings(clippy_for(
            Board::CortexM3,
            &rtems::copy_application(source)?,
        ));
    }

    for toolchain in &toolchains {
        for features in [
            "capture derive embedded-hal-nb embedded-io log panic-handler",
            "blocks debug-fallback semihosting",
            "panic-handler rtems-critical-section",
        ] {
            let mut clippy = toolchain.cargo("clippy", &project("printk-runtime"), &[]);
            // Unoptimised, the compiler's own builtins do not assemble for AVR.
            clippy.args(["--release", "--features", features]);
            deny_warnings(clippy);
        }
    }
    // RTT has code for 32-bit targets that the host's clippy does not see.
    let mut clippy = clippy_for(Board::CortexM3, &project("printk-runtime"));
    clippy.args(["--features", "panic-handler rtt"]);
    deny_warnings(clippy);
    let mut clippy = Toolchain::new(RTEMS_TARGET).cargo("clippy", &project("printk-c"), &[]);
    clippy.arg("--release");
    deny_warnings(clippy);
    ensure!(failures == 0, "{failures} runs of Clippy failed");
    println!(
        "no warnings in the firmware, or in the libraries on {} targets",
        toolchains.len()
    );
    Ok(())
}

fn clippy_for(board: Board, directory: &Path) -> Command {
    let mut clippy = Toolchain::from(board).cargo("clippy", directory, &[]);
    clippy.arg("--release");
    clippy
}
