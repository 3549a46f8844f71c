//! Lists the benchmark's tables, and says how much of each table a run measures.

use std::fmt::{self, Display, Formatter};

use anyhow::Result;
use clap::ValueEnum;

use super::contender::{
    CONSOLES, Contender, ON_64_BITS, TO_BUFFER, TO_HOOK, TO_MEMORY, TO_THE_WIRE, WITH_A_LEVEL,
    WITH_A_TIMESTAMP,
};
use super::cores::{CORES, CORES_OF_64_BITS};
use super::measure::{Bench, SIZES, WORKLOAD};
use super::{
    application, comparisons, compile_time, desktop, everyday, floats, host_time, pieces, ratios,
    settings, unoptimised, values,
};
use crate::board::Board;

/// How much a run measures.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    /// Everything that is published.
    Whole,
    /// Our main figures, without the peers.
    Short,
    /// The 100 calls that start at this index of the workload.
    From(usize),
}

/// A table of `docs/performance.md`, where a comment with the same name marks its place.
#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum TableName {
    Application,
    WithALevel,
    Timestamps,
    Hook,
    Consoles,
    Buffer,
    Memory,
    Wire,
    ToTheWire,
    Emptying,
    Masking,
    Pieces,
    Riscv,
    #[value(name = "64-bit")]
    SixtyFourBit,
    HostTime,
    Desktop,
    Ratios,
    Levels,
    Derives,
    Values,
    Floats,
    Settings,
    ForSpeed,
    SmallPrograms,
    Unoptimised,
    CompileTime,
}

impl TableName {
    pub fn is_in(self, scope: Scope) -> bool {
        match self {
            Self::WithALevel
            | Self::Timestamps
            | Self::Hook
            | Self::Consoles
            | Self::Buffer
            | Self::Memory
            | Self::ToTheWire
            | Self::Emptying
            | Self::Masking
            | Self::Riscv
            | Self::SixtyFourBit => true,
            Self::Wire | Self::Ratios => scope != Scope::Short,
            Self::Application | Self::Values | Self::Unoptimised | Self::CompileTime => {
                !matches!(scope, Scope::From(_))
            }
            Self::Desktop
            | Self::HostTime
            | Self::Pieces
            | Self::Floats
            | Self::Levels
            | Self::Derives
            | Self::Settings
            | Self::ForSpeed
            | Self::SmallPrograms => scope == Scope::Whole,
        }
    }

    /// Records our figures in `bench`, and returns the table as Markdown.
    pub fn measure(self, bench: &mut Bench, scope: Scope) -> Result<String> {
        let with_peers = scope != Scope::Short;
        let (first, sizes): (_, &[_]) = match scope {
            Scope::Whole => (0, &SIZES),
            // What a line with a level costs depends on the number of modules.
            Scope::Short if self == Self::WithALevel => (0, &SIZES),
            Scope::Short => (0, &[100]),
            Scope::From(first) => (first, &[100]),
        };
        let mut costs = |contenders: &[Contender], cores: &[Board], sizes| {
            let mut contenders = contenders.to_vec();
            contenders.retain(|it| it.runs_on(cores[0]) && (with_peers || it.is_ours()));
            comparisons::costs(bench, &contenders, cores, first, sizes)
        };
        match self {
            Self::WithALevel => costs(&WITH_A_LEVEL, &CORES, sizes),
            Self::Timestamps => costs(&WITH_A_TIMESTAMP, &CORES, &[100]),
            Self::Hook => costs(&TO_HOOK, &CORES, sizes),
            Self::Consoles => costs(&CONSOLES, &CORES, &[100]),
            Self::Buffer => costs(&TO_BUFFER, &CORES, &[100]),
            Self::Memory => costs(&TO_MEMORY, &CORES, sizes),
            Self::ToTheWire => costs(&TO_THE_WIRE, &CORES, &[100]),
            Self::Riscv => {
                let groups = [
                    &TO_HOOK[..],
                    &CONSOLES[1..5],
                    &TO_BUFFER,
                    &TO_MEMORY,
                    &TO_THE_WIRE,
                ];
                costs(&groups.concat(), &[Board::Riscv32], &[100])
            }
            Self::SixtyFourBit => costs(&ON_64_BITS, &CORES_OF_64_BITS, &[100]),
            Self::HostTime => host_time::compare(),
            Self::Wire => comparisons::wire(first),
            Self::Emptying => comparisons::emptying(bench, first),
            Self::Masking => comparisons::masking(bench, first, with_peers),
            Self::Ratios if scope == Scope::Whole => {
                let firsts: Vec<_> = (0..WORKLOAD.len()).step_by(100).collect();
                ratios::worst(bench, &firsts)
            }
            Self::Ratios => ratios::worst(bench, &[first]),
            Self::Application => application::compare(&mut bench.own, with_peers),
            Self::Pieces => pieces::compare(&mut bench.own),
            Self::Floats => floats::compare(&mut bench.own),
            Self::Desktop => desktop::compare(),
            Self::Levels => everyday::levels(&mut bench.own, &WORKLOAD),
            Self::Derives => everyday::derives(&mut bench.own, &WORKLOAD),
            Self::Values => values::compare(&mut bench.own, with_peers),
            Self::Settings => settings::settings(&mut bench.own, &WORKLOAD),
            Self::ForSpeed => settings::for_speed(&mut bench.own, &WORKLOAD),
            Self::SmallPrograms => settings::small_programs(&mut bench.own),
            Self::Unoptimised => unoptimised::compare(&mut bench.own, with_peers),
            Self::CompileTime => compile_time::compare(with_peers),
        }
    }
}

impl Display for TableName {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.to_possible_value().ok_or(fmt::Error)?.get_name())
    }
}
