//! `cargo xtask no-panic`: links an image whose panic handler cannot link.

use anyhow::{Context, Result, ensure};

use crate::board::Board;
use crate::elf;
use crate::image::Image;
use crate::toolchain::Toolchain;
use crate::tools::{ARM_GCC, Tools};

/// The symbol that the handler names, and nothing defines.
const TRAP: &str = "a_panic_is_reachable";

/// Parts of the names of `core::fmt`, and of the routines that divide 64 or 128 bits.
const UNWANTED: [&str; 7] = [
    "4core3fmt",
    "ldivmod",
    "divdi",
    "moddi",
    "divti",
    "modti",
    "div_rem",
];

pub const IMAGE: Image = Image::new("no_panic", "c derive forbid-panic");

pub fn run(tools: Tools) -> Result<()> {
    let boards = [Board::CortexM0, Board::CortexM3];
    Toolchain::require(tools, &boards.map(Toolchain::from), &[ARM_GCC])?;
    for board in boards {
        let settings = [("s", "true"), ("z", "true"), ("3", "true"), ("s", "false")];
        let consoles = [
            ("bytes", IMAGE.features),
            ("blocks", "c derive forbid-panic blocks"),
        ];
        for ((level, lto), (console, features)) in settings
            .into_iter()
            .flat_map(|setting| consoles.map(|console| (setting, console)))
        {
            let build = format!(
                "{}, {console}, opt-level {level}, LTO {lto}",
                board.recipe().title
            );
            // With overflow checks on, an overflow that a release build would hide is a panic too.
            let environment = &[
                ("CARGO_PROFILE_RELEASE_OPT_LEVEL", level),
                ("CARGO_PROFILE_RELEASE_LTO", lto),
                ("CARGO_PROFILE_RELEASE_OVERFLOW_CHECKS", "true"),
            ];
            let image = Image {
                features,
                environment,
                ..IMAGE
            }
            .build(board);
            image
                .and_then(|image| elf::ensure_links_none_of(&image, &UNWANTED))
                .context(build.clone())?;
            println!("{build}: no panic, no core::fmt, no wide division");
        }
    }

    for board in boards {
        let image = Image::new("assertions", "derive own-panic-handler").build(board)?;
        elf::ensure_links_none_of(&image, &UNWANTED)?;
        println!(
            "{}: the assertions and %v link no core::fmt",
            board.recipe().title
        );
    }

    let environment = &[("PLANT_A_PANIC", "1")];
    let planted = Image {
        environment,
        ..IMAGE
    }
    .build(Board::CortexM3);
    let error = planted.err().context("the check missed a planted panic")?;
    ensure!(
        error.to_string().contains(TRAP),
        "failed for another reason: {error}"
    );
    println!("a planted panic fails the link, as it must");
    Ok(())
}
