//! `cargo xtask qemu`: boots the images and checks what they print.

mod expected;
mod gdb;
mod hal;
pub mod interrupts;
pub mod last_words;
pub mod probe;
pub mod probe_tools;
mod pyocd;
mod rtt_project;
mod second_core;
pub mod semihosting;
pub mod settings;
mod two_cores;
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
    (Board::CortexM3, "c_fault", "c mps2"),
    (Board::CortexM3, "hard_fault", "mps2"),
    (Board::CortexM3, "panic", "mps2 panic-handler"),
    (Board::CortexM3, "panic", "mps2 panic-handler blocks"),
    (Board::CortexM3, "mixed", "c blocks"),
    (Board::CortexM3, "straddle", "blocks"),
    (Board::CortexM0, "straddle", "blocks"),
    (Board::Riscv32, "straddle", "blocks"),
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
    (Board::CortexM3, "encodings", "on-the-host"),
    (Board::Riscv64, "encodings", "on-the-host"),
    (Board::Avr, "long_text", ""),
    (Board::CortexM0, "everyday", "derive"),
    (Board::Aarch64, "everyday", "derive"),
    (Board::Leon3, "everyday", "derive"),
    (Board::Avr, "everyday", "derive"),
    (Board::CortexM3, "turns", "derive"),
    (Board::CortexM3, "turns", "derive blocks"),
    (Board::CortexM3, "turns", "derive c"),
    (Board::CortexM0, "turns", "derive"),
    (Board::Riscv32, "turns", "derive"),
    (Board::Riscv32, "turns", "derive blocks"),
    (Board::Riscv32, "everyday", "derive"),
    (Board::CortexM3, "assertions", "derive own-panic-handler"),
    (Board::CortexM0, "assertions", "derive own-panic-handler"),
    (Board::Leon3, "assertions", "derive own-panic-handler"),
    (Board::Riscv32, "supervisor", "own-panic-handler"),
    (Board::CortexM4, "fpu", "mps2"),
];

#[derive(clap::Args)]
pub struct Options {
    /// Run only the checks whose names contain one of these words, in any letter case
    words: Vec<String>,
    /// Only this board
    #[arg(long, value_name = "NAME")]
    board: Option<Board>,
}

pub fn run(tools: Tools, Options { words, board }: &Options) -> Result<()> {
    let boards = board.as_ref().map_or(Board::all(), slice::from_ref);
    let has_m3 = boards.contains(&Board::CortexM3);
    Toolchain::require_for(tools, boards, if has_m3 { &[ARM_GCC] } else { &[] })?;

    let (mut passed, mut failed) = (0, 0);
    for &board in boards {
        for_each_check(tools, board, |name, check| {
            let is_named = |word: &String| name.to_lowercase().contains(&word.to_lowercase());
            if !words.is_empty() && !words.iter().any(is_named) {
                return;
            }
            let title = board.recipe().title;
            match check() {
                Ok(()) => {
                    passed += 1;
                    println!("{title}: {name} ... ok");
                }
                Err(error) => {
                    failed += 1;
                    println!("{title}: {name} ... FAILED\n{error:#}");
                }
            }
        });
    }
    ensure!(passed + failed != 0, "no check has such a name");
    println!("{passed} passed, {failed} failed");
    ensure!(failed == 0, "some images failed");
    Ok(())
}

/// Calls `offer` with the name of each of a board's checks, and with a closure that runs the check.
fn for_each_check(
    tools: Tools,
    board: Board,
    mut offer: impl FnMut(&str, &dyn Fn() -> Result<()>),
) {
    let calls = vectors::fitting(board);
    let name = format!("{} vectors", calls.len());
    offer(&name, &|| vectors::check(board, &calls, ""));
    if matches!(
        board,
        Board::CortexM0 | Board::CortexM3 | Board::Aarch64 | Board::Leon3 | Board::Avr
    ) {
        offer("values without their types", &|| {
            vectors::check_every_kind(board)
        });
    }
    // These two boards fill a window with a loop in assembly.
    if matches!(board, Board::CortexM3 | Board::Riscv32) {
        offer("vectors in a ring", &|| {
            vectors::check(board, &calls, "blocks")
        });
    }
    if board == Board::CortexM3 {
        offer("example", &|| check_example(&project("firmware/example")));
        offer("workload", &check_workload);
        for (image, sent) in probe::panics() {
            let name = format!("{} {}", image.name, image.features);
            offer(&name, &|| probe::check_panic(image, &sent));
        }
        for image in last_words::FLOODED {
            let name = format!("{} {}", image.name, image.features);
            offer(&name, &|| last_words::check_flooded(image));
        }
        offer("interrupts", &|| interrupts::check("mps2"));
        offer("interrupts with blocks", &|| {
            interrupts::check("mps2 blocks")
        });
        offer("strict alignment by a custom target", &|| {
            settings::check_custom_target(tools)
        });
        // These boot other machines, which this board's emulator package also provides.
        offer("blocking RTT on two cores", &two_cores::check_blocking);
        offer("a panic over RTT on two cores", &two_cores::check_panic);
        offer("whole lines on two cores", &second_core::check_whole_lines);
        offer("one of two cores is stuck", &second_core::check_stuck_core);
        offer("early boot", &second_core::check_early_boot);
        offer("semihosting on AArch64", &|| {
            semihosting::check_aarch64(tools)
        });
    }
    if matches!(board, Board::CortexM0 | Board::CortexM3) {
        offer("RTT", &|| probe::check(board));
    }
    if matches!(board, Board::CortexM0 | Board::CortexM3 | Board::Riscv32) {
        offer("semihosting", &|| semihosting::check(board));
    }
    if board == Board::Riscv32 {
        offer("panics on four harts", &last_words::check_four_harts);
    }
    if board == Board::CortexM4 {
        offer("stm32f4xx-hal", &hal::check);
        offer("RTIC", &hal::check_rtic);
        offer("embassy-stm32, linked", &hal::link_on_embassy);
        offer("RTT with OpenOCD", &|| probe_tools::check_openocd(tools));
        offer("RTT with pyOCD", &|| pyocd::check_project(tools));
        offer("RTT in a linker section, with pyOCD", &|| {
            pyocd::check_linker_fragment(tools)
        });
    }
    for (_, name, features) in FIXED_OUTPUT.iter().filter(|image| image.0 == board) {
        let title = format!("{name} {features}");
        offer(title.trim(), &|| {
            check_fixed_output(board, Image::new(name, features))
        });
    }
    for &(_, title, image) in settings::IMAGES.iter().filter(|image| image.0 == board) {
        offer(title, &|| check_fixed_output(board, image));
    }
}

/// Boots the example, or a copy of it in `directory`, and types at it.
pub fn check_example(directory: &Path) -> Result<()> {
    let image = build_example(directory, "release", &[])?;
    let mut emulator = Emulator::boot(Board::CortexM3, &image, &[])?;
    emulator.read_through("Type something:\r\n")?;
    emulator.send("ok")?;
    emulator.expect(&expected("firmware/example.expected")?)
}

fn check_fixed_output(board: Board, image: Image) -> Result<()> {
    let name = image.name;
    let emulator = Emulator::boot(board, &image.build(board)?, &[])?;
    emulator.expect(&expected(&format!("firmware/src/bin/{name}.expected"))?)
}

/// The first 100 calls print correctly, and link no `core::fmt`, panic, parser or unused
/// conversion.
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
