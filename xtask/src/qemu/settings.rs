//! Boots images that are built with unusual compiler flags, environment variables or targets.

use std::process::Command;

use anyhow::Result;

use super::expected::expected;
use crate::board::Board;
use crate::emulator::Emulator;
use crate::image::Image;
use crate::process::{output, scratch, write};
use crate::toolchain::{DEBIAN_RUSTC, Toolchain};
use crate::tools::Tools;

/// Images that must print the text of their `.expected` files, each with its board and a title.
pub const IMAGES: &[(Board, &str, Image)] = &[
    (Board::CortexM0, "the shortest piece", SHORTEST_PIECE),
    (Board::CortexM3, "the shortest piece", SHORTEST_PIECE),
    (Board::Riscv32, "the shortest piece", SHORTEST_PIECE),
    (Board::CortexM3, "a long piece", LONG_PIECE),
    (Board::Riscv32, "a long piece", LONG_PIECE),
    (Board::Riscv32, "an FPU with the soft-float ABI", WITH_FPU),
    (Board::CortexM3, "strict alignment by a flag", ALIGNED),
];

const SHORTEST_PIECE: Image = Image {
    environment: &[("PRINTK_PIECE", "32")],
    ..Image::new("straddle", "blocks")
};

/// The length is odd, so the end of the piece is not aligned.
const LONG_PIECE: Image = Image {
    environment: &[("PRINTK_PIECE", "191")],
    ..Image::new("straddle", "blocks")
};

const WITH_FPU: Image = Image {
    rustflags: &["-Ctarget-feature=+f"],
    ..Image::new("soft_float_abi", "")
};

const ALIGNED: Image = Image {
    rustflags: &["-Ctarget-feature=+strict-align"],
    ..Image::new("aligned", "")
};

/// Boots [`ALIGNED`] with its target feature in a custom target file, where no build script sees it.
pub fn check_custom_target(tools: Tools) -> Result<()> {
    const NAME: &str = "thumbv7m-custom-none-eabi";
    let toolchain = Toolchain::new(NAME);
    Toolchain::require(tools, std::slice::from_ref(&toolchain), &[])?;
    let built_in = output(
        Command::new(DEBIAN_RUSTC.name)
            .args(["-Zunstable-options", "--print=target-spec-json", "--target"])
            .arg(Board::CortexM3.recipe().target)
            .env("RUSTC_BOOTSTRAP", "1")
            .env_remove("LD_LIBRARY_PATH"),
    )?;
    let folder = scratch("targets");
    let custom = built_in.replacen('{', r#"{ "features": "+strict-align","#, 1);
    write(&folder.join(format!("{NAME}.json")), custom)?;

    let image = Image {
        rustflags: &["-Zunstable-options"],
        environment: &[("RUST_TARGET_PATH", &folder.to_string_lossy())],
        ..ALIGNED
    };
    output(&mut image.command("build", &toolchain)?)?;
    let elf = toolchain.products("release").join(image.name);
    Emulator::boot(Board::CortexM3, &elf, &[])?
        .expect(&expected("firmware/src/bin/aligned.expected")?)
}
