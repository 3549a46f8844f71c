//! `cargo xtask qemu`: boots the images and checks what they print.

mod expected;
mod hal;
pub mod interrupts;
pub mod probe;
pub mod semihosting;
pub mod vectors;

use std::path::Path;
use std::slice;

use anyhow::{Result, ensure};

use self::expected::expected;
use crate::bench::contender::Contender;
use crate::bench::measure::checked_image;
use crate::board::Board;
use crate::elf;
use crate::emulator::Emulator;
use crate::image::{Image, build_example};
use crate::process::project;
use crate::toolchain::Toolchain;
use crate::tools::{ARM_GCC, Tools};

/// The images that have a `.expected` file beside them, with their boards and features.
pub const FIXED_OUTPUT: &[(Board, &str, &str)] = &[
    (Board::CortexM3, "mixed", "c"),
    (Board::CortexM3, "hard_fault", "mps2"),
    (Board::CortexM3, "panic", "mps2 panic-handler"),
    (Board::CortexM3, "panic", "mps2 panic-handler blocks"),
    (Board::CortexM3, "mixed", "c blocks"),
    (Board::CortexM3, "straddle", "blocks"),
    (Board::CortexM0, "straddle", "blocks"),
    (Board::CortexM3, "last_words", "mps2 panic-handler"),
    (Board::CortexM3, "last_words", "mps2 panic-handler blocks"),
    (Board::CortexM3, "early_panic", "mps2 panic-handler"),
    (Board::CortexM3, "transmit_interrupt", "mps2"),
    (Board::CortexM3, "transmit_interrupt", "mps2 blocks"),
    (
        Board::CortexM3,
        "async_task",
        "blocks embassy mps2 panic-handler",
    ),
    (Board::CortexM0, "logging", "log"),
    (Board::Avr, "long_text", ""),
    (Board::CortexM0, "everyday", "derive"),
    (Board::Leon3, "everyday", "derive"),
    (Board::Avr, "everyday", "derive"),
    (Board::CortexM3, "turns", "derive"),
    (Board::CortexM3, "turns", "derive blocks"),
    (Board::CortexM3, "turns", "derive c"),
    (Board::CortexM0, "turns", "derive"),
    (Board::Riscv32, "turns", "derive"),
    (Board::CortexM3, "assertions", "derive own-panic-handler"),
    (Board::CortexM0, "assertions", "derive own-panic-handler"),
    (Board::Leon3, "assertions", "derive own-panic-handler"),
    (Board::CortexM4, "fpu", "mps2"),
];

pub fn run(tools: Tools, only: Option<Board>) -> Result<()> {
    let boards = only.as_ref().map_or(Board::all(), slice::from_ref);
    let has_m3 = boards.contains(&Board::CortexM3);
    Toolchain::require_for(tools, boards, if has_m3 { &[ARM_GCC] } else { &[] })?;

    let (mut passed, mut failed) = (0, 0);
    for &board in boards {
        let mut report = |name: &str, result: Result<()>| {
            let title = board.recipe().title;
            match result {
                Ok(()) => {
                    passed += 1;
                    println!("{title}: {name} ... ok");
                }
                Err(error) => {
                    failed += 1;
                    println!("{title}: {name} ... FAILED\n{error:#}");
                }
            }
        };
        let calls = vectors::fitting(board);
        report(
            &format!("{} vectors", calls.len()),
            vectors::check(board, &calls, ""),
        );
        if matches!(
            board,
            Board::CortexM0 | Board::CortexM3 | Board::Leon3 | Board::Avr
        ) {
            report(
                "values without their types",
                vectors::check_every_kind(board),
            );
        }
        if board == Board::CortexM3 {
            report("vectors in a ring", vectors::check(board, &calls, "blocks"));
            report("example", check_example(&project("firmware/example")));
            report("workload", check_workload());
            for (image, sent) in probe::panics() {
                let name = format!("{} {}", image.name, image.features);
                report(&name, probe::check_panic(image, &sent));
            }
            report("interrupts", interrupts::check("mps2"));
            report("interrupts with blocks", interrupts::check("mps2 blocks"));
        }
        if matches!(board, Board::CortexM0 | Board::CortexM3) {
            report("RTT", probe::check(board));
        }
        if matches!(board, Board::CortexM0 | Board::CortexM3 | Board::Riscv32) {
            report("semihosting", semihosting::check(board));
        }
        if board == Board::CortexM4 {
            report("stm32f4xx-hal", hal::check());
            report("embassy-stm32, linked", hal::link_on_embassy());
        }
        for (_, name, features) in FIXED_OUTPUT.iter().filter(|image| image.0 == board) {
            report(
                format!("{name} {features}").trim(),
                check_fixed_output(board, name, features),
            );
        }
    }
    println!("{passed} passed, {failed} failed");
    ensure!(failed == 0, "some images failed");
    Ok(())
}

/// Boots the example, or a copy of it in `directory`, and types at it.
pub fn check_example(directory: &Path) -> Result<()> {
    let image = build_example(directory, "release", &[])?;
    let mut emulator = Emulator::boot(Board::CortexM3, &image, &[])?;
    emulator.read_through("Type something:\r\n")?;
    emulator.send("ok")?;
    emulator.expect(&expected("firmware/example.expected")?)
}

fn check_fixed_output(board: Board, name: &str, features: &str) -> Result<()> {
    let image = Image::new(name, features);
    let emulator = Emulator::boot(board, &image.build(board)?, &[])?;
    emulator.expect(&expected(&format!("firmware/src/bin/{name}.expected"))?)
}

/// The first 100 calls print correctly, and link no `core::fmt`, panic, parser or unused conversion.
fn check_workload() -> Result<()> {
    const UNWANTED: [&str; 7] = [
        "4core3fmt",
        "panic",
        "printk_format",
        "vprintk",
        "dynamic",
        "Dump",
        "window",
    ];
    let calls = &corpus::workload()[..100];
    let image = checked_image(Contender::Printk, Board::CortexM3, calls, &[])?;
    elf::ensure_links_none_of(&image, &UNWANTED)
}
