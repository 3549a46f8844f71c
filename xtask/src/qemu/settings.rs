//! Boots images that are built with unusual compiler flags or environment variables.

use crate::board::Board;
use crate::image::Image;

/// Images that must print the text of their `.expected` files, each with its board and a title.
pub const IMAGES: &[(Board, &str, Image)] = &[
    (Board::CortexM0, "the shortest piece", SHORTEST_PIECE),
    (Board::CortexM3, "the shortest piece", SHORTEST_PIECE),
    (Board::Riscv32, "the shortest piece", SHORTEST_PIECE),
    (Board::CortexM3, "a long piece", LONG_PIECE),
    (Board::Riscv32, "a long piece", LONG_PIECE),
    (Board::Riscv32, "an FPU with the soft-float ABI", WITH_FPU),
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
