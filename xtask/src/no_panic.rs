//! `cargo xtask no-panic`: proves that printing cannot panic, and that it links no `core::fmt`, no
//! division routine and no floating-point routine.
//!
//! The image's panic handler refers to an undefined symbol, so the link fails if a panic is
//! reachable. The other promises are checked against the names of the linked functions.

use anyhow::{Context, Result, ensure};

use crate::board::Board;
use crate::elf;
use crate::image::Image;
use crate::toolchain::Toolchain;
use crate::tools::{ARM_GCC, Tools};

/// The undefined symbol to which the panic handler refers.
const TRAP: &str = "a_panic_is_reachable";

/// Parts of the names of `core::fmt`'s functions, and of the compiler's division routines.
const UNWANTED: [&str; 7] = [
    "4core3fmt",
    "ldivmod",
    "divdi",
    "moddi",
    "divti",
    "modti",
    "div_rem",
];

/// Parts of the names of the floating-point routines. Neither board has an FPU, so any arithmetic,
/// comparison or conversion of floats links one of these.
const FLOAT_ROUTINES: [&str; 7] = [
    "compiler_builtins5float",
    "__aeabi_f",
    "__aeabi_d",
    "__aeabi_i2",
    "__aeabi_ui2",
    "__aeabi_l2",
    "__aeabi_ul2",
];

pub const IMAGE: Image = Image::new("no_panic", "c derive forbid-panic");

pub fn run(tools: Tools) -> Result<()> {
    let boards = [Board::CortexM0, Board::CortexM3];
    Toolchain::require(tools, &boards.map(Toolchain::from), &[ARM_GCC])?;
    let unwanted = [UNWANTED, FLOAT_ROUTINES].concat();
    let settings = [("s", "true"), ("z", "true"), ("3", "true"), ("s", "false")];
    let consoles = [
        ("bytes", IMAGE.features),
        ("blocks", "c derive forbid-panic blocks"),
    ];
    for (first, board) in boards.into_iter().enumerate() {
        // Each build is slow, so the consoles take turns. Each console is still built for both
        // boards, and with every setting.
        let turns = consoles.into_iter().cycle().skip(first);
        for ((level, lto), (console, features)) in settings.into_iter().zip(turns) {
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
                .and_then(|image| elf::ensure_links_none_of(&image, &unwanted))
                .context(build.clone())?;
            println!("{build}: no panic, no core::fmt, no wide division, no float routine");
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

    check_planted_panic()?;
    check_planted_float_routine()
}

/// Proves that a reachable panic fails the link.
fn check_planted_panic() -> Result<()> {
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

/// Proves that [`FLOAT_ROUTINES`] matches the names that the toolchain gives those routines.
fn check_planted_float_routine() -> Result<()> {
    let environment = &[("PLANT_A_FLOAT_ROUTINE", "1")];
    let planted = Image {
        environment,
        ..IMAGE
    }
    .build(Board::CortexM3)?;
    let is_float_routine = |name: &str| FLOAT_ROUTINES.iter().any(|part| name.contains(part));
    ensure!(
        elf::functions(&planted)?
            .iter()
            .any(|(name, _)| is_float_routine(name)),
        "the check missed a planted multiplication of floats"
    );
    println!("a planted multiplication of floats is found, as it must be");
    Ok(())
}
