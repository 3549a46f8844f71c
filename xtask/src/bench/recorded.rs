//! The C peers. They are not built here: these figures were recorded earlier, by the same method.

use super::measure::Figures;

pub struct Recorded {
    pub title: &'static str,
    /// On each of [`CORES`](super::CORES).
    pub figures: [Figures; 2],
}

const fn figures(instructions: u64, stack: u64, flash: [u64; 3]) -> Figures {
    Figures {
        instructions,
        stack,
        flash,
    }
}

/// Commit 181e86a, GCC 12, `-Os`.
pub const RTEMS: Recorded = Recorded {
    title: "RTEMS `printk` (recorded)",
    figures: [
        figures(133_271, 264, [3_046, 6_752, 45_235]),
        figures(224_489, 312, [2_866, 6_920, 48_927]),
    ],
};

/// Commit 115c916, without floats, GCC 12, `-Os`.
pub const NANOPRINTF: Recorded = Recorded {
    title: "nanoprintf (recorded)",
    figures: [
        figures(120_330, 264, [2_003, 5_709, 44_192]),
        figures(165_781, 304, [2_411, 6_465, 48_472]),
    ],
};
