//! The cores that the benchmark measures.

use crate::board::Board;

/// The cores of most tables, in the order in which a cell shows their figures.
pub const CORES: [Board; 2] = [Board::CortexM3, Board::CortexM0];

pub const ALL_CORES: [Board; 3] = [Board::CortexM3, Board::CortexM0, Board::Riscv32];
