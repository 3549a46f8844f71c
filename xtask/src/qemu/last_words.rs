//! Checks that a report gets out while other code prints or panics too.

use anyhow::Result;

use crate::board::Board;
use crate::emulator::Emulator;
use crate::image::Image;

/// `flooded.rs` with each kind of panic handler.
pub const FLOODED: [Image; 2] = [
    Image::new("flooded", "mps2 panic-handler"),
    Image::new("flooded", "mps2 own-panic-handler"),
];

pub const FOUR_HARTS: Image = Image::new("four_harts", "panic-handler");

pub fn check_flooded(image: Image) -> Result<()> {
    // With this option the timer follows the count of instructions, and not the host's clock.
    let options = ["-icount", "shift=5"];
    let emulator = Emulator::boot(Board::CortexM3, &image.build(Board::CortexM3)?, &options)?;

    let tick = "the timer logs 25 bytes\r\n";
    let line = "[ERROR flooded] assertion failed: black_box(1) == 2 (1 != 2)\r\n";
    let report = "\r\npanicked at src/bin/flooded.rs:45:5:\r\nsee the error above\r\n";
    // The ring holds the end of the first tick's line. If the handler leaves interrupts on, the
    // tick that became due during the assertion's line comes before the report.
    let earlier = &tick.repeat(3)[3 * tick.len() - 64..];
    let between = tick.repeat(image.features.contains("own").into());
    let expected = format!("{earlier}{line}{between}{report}");
    emulator.expect(&expected)
}

pub fn check_four_harts() -> Result<()> {
    let image = FOUR_HARTS.build(Board::Riscv32)?;
    let options = ["-smp", "4", "-icount", "shift=5"];
    let report =
        |hart| format!("\r\npanicked at src/bin/four_harts.rs:16:5:\r\nhart {hart} is done\r\n");
    Emulator::boot(Board::Riscv32, &image, &options)?
        .expect(&(0..4).map(report).collect::<String>())
}
