//! `cargo xtask lint`: clippy on the code that a host build never sees.

use std::process::Command;

use anyhow::Result;

use crate::bench::source::Contender;
use crate::board::Board;
use crate::image::Image;
use crate::process::{output, project};
use crate::toolchain::{DEBIAN_CLIPPY, Toolchain};
use crate::tools::{ARM_GCC, Tools};
use crate::{bench, no_panic, qemu};

const RTEMS_TARGET: &str = "armv7-rtems-eabihf";

pub fn run(tools: Tools) -> Result<()> {
    let mut toolchains: Vec<_> = Board::all().iter().map(|&board| board.into()).collect();
    toolchains.push(Toolchain::new(RTEMS_TARGET));
    Toolchain::require(tools, &toolchains, &[DEBIAN_CLIPPY, ARM_GCC])?;

    let vectors = qemu::vectors::source(&corpus::vectors()[..10]);
    for &board in Board::all() {
        deny_warnings(qemu::vectors::image(&vectors).cargo("clippy", board)?)?;
    }
    let calls = Contender::Printk.source(&corpus::workload()[..10]);
    let mut images = vec![
        bench::image(&calls),
        no_panic::IMAGE,
        qemu::interrupts::image(),
    ];
    images.extend(qemu::FIXED_OUTPUT.map(|(name, features)| Image {
        name,
        features,
        ..Image::default()
    }));
    for image in images {
        deny_warnings(image.cargo("clippy", Board::CortexM3)?)?;
    }
    let example = project("firmware/example");
    deny_warnings(Toolchain::from(Board::CortexM3).cargo("clippy", &example, &[]))?;

    for toolchain in &toolchains {
        let mut clippy = toolchain.cargo("clippy", &project("printk-runtime"), &[]);
        // Unoptimised, the compiler's own builtins do not assemble for AVR.
        clippy.args([
            "--release",
            "--features",
            "capture embedded-hal-nb embedded-io log panic-handler",
        ]);
        deny_warnings(clippy)?;
    }
    deny_warnings(Toolchain::new(RTEMS_TARGET).cargo("clippy", &project("printk-c"), &[]))?;
    println!(
        "no warnings in the firmware, or in the libraries on {} targets",
        toolchains.len()
    );
    Ok(())
}

fn deny_warnings(mut clippy: Command) -> Result<()> {
    output(clippy.args(["--", "--deny", "warnings"])).map(drop)
}
