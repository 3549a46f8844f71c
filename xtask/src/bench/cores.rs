//! The cores that the benchmark measures.

use crate::board::Board;

/// The cores of most tables, in the order in which a cell shows their figures.
pub const CORES: [Board; 2] = [Board::CortexM3, Board::CortexM0];

pub const MICROCONTROLLERS: [Board; 3] = [Board::CortexM3, Board::CortexM0, Board::Riscv32];

pub const CORES_OF_64_BITS: [Board; 2] = [Board::Aarch64, Board::Riscv64];
