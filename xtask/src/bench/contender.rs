//! The libraries that the benchmark compares, each paired with a console to print to.

use clap::ValueEnum;
use corpus::{Call, with_crs};

use super::cores::CORES;
use crate::board::Board;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, ValueEnum)]
pub enum Contender {
    /// The same functions and argument reads, without the prints
    Baseline,
    /// The same, in C
    CBaseline,
    Printk,
    Vprintk,
    CLibrary,
    Ufmt,
    CoreFmt,
    Picolibc,
    #[value(skip)]
    Nanoprintf,
    #[value(skip)]
    Rtems,
    /// A plain loop over the finished bytes
    Floor,
    Snprintk,
    UfmtToSlice,
    CoreFmtToSlice,
    Ring,
    Rtt,
    Rprint,
    Defmt,
    DefmtRaw,
    InfoToHook,
    InfoToRing,
    InfoOverRtt,
    DefmtInfo,
    InfoWithClock,
    DefmtWithClock,
    HookWithBlocks,
    Device,
    DeviceWithBlocks,
    RingWithoutBlocks,
    RingRead,
    Pipe,
    RingFlush,
    RingDrain,
    /// A small ring that overflows and marks it, read in packets
    SmallRing,
    /// A larger one, read all at once
    LargeRing,
}

#[allow(clippy::enum_glob_use, reason = "this file is about nothing else")]
use Contender::*;

/// How many calls with a level share a module. With a whole program in one module, LTO would turn
/// the module's path into a constant, which it cannot do in real firmware.
pub const CALLS_PER_MODULE: usize = 20;

/// How many microseconds the clock advances for each line, so that 100 lines span a day.
pub const CLOCK_STEP: u64 = 864_012_347;

pub const TO_HOOK: [Contender; 9] = [
    Printk, Vprintk, CLibrary, Ufmt, CoreFmt, Picolibc, Nanoprintf, Rtems, Floor,
];
pub const TO_BUFFER: [Contender; 3] = [Snprintk, UfmtToSlice, CoreFmtToSlice];
pub const ON_64_BITS: [Contender; 6] =
    [Printk, Ufmt, CoreFmt, Snprintk, UfmtToSlice, CoreFmtToSlice];
pub const TO_MEMORY: [Contender; 5] = [Ring, Rtt, Rprint, Defmt, DefmtRaw];
pub const WITH_A_LEVEL: [Contender; 3] = [InfoToRing, InfoOverRtt, DefmtInfo];
pub const WITH_A_TIMESTAMP: [Contender; 2] = [InfoWithClock, DefmtWithClock];
pub const CONSOLES: [Contender; 6] = [
    Printk,
    HookWithBlocks,
    Device,
    DeviceWithBlocks,
    RingWithoutBlocks,
    Ring,
];
pub const TO_THE_WIRE: [Contender; 4] = [RingRead, Pipe, RingFlush, RingDrain];
pub const MASKING: [Contender; 11] = [
    Device,
    RingWithoutBlocks,
    Ring,
    RingRead,
    RingFlush,
    RingDrain,
    SmallRing,
    LargeRing,
    Rtt,
    Rprint,
    Pipe,
];

impl Contender {
    pub fn title(self) -> &'static str {
        match self {
            Baseline | CBaseline => "no prints",
            Printk => "`printk!`",
            Vprintk => "`vprintk`",
            CLibrary => "`printk-c`",
            Ufmt => "ufmt",
            CoreFmt => "`core::fmt`",
            Picolibc => "picolibc",
            Nanoprintf => "nanoprintf (recorded)",
            Rtems => "RTEMS (recorded)",
            Floor => "plain loop",
            Snprintk => "`snprintk!`",
            UfmtToSlice => "ufmt into a slice",
            CoreFmtToSlice => "`core::fmt` into a slice",
            Ring => "`printk!` into a `Ring`",
            Rtt => "`printk!` over RTT",
            Rprint => "rtt-target's `rprint!`",
            Defmt => "defmt over RTT",
            DefmtRaw => "defmt over RTT, `encoding-raw`",
            InfoToHook => "`pr_info!`",
            InfoToRing => "`pr_info!` into a `Ring`",
            InfoOverRtt => "`pr_info!` over RTT",
            DefmtInfo => "`defmt::info!` over RTT",
            InfoWithClock => "`pr_info!` over RTT, with a timestamp",
            DefmtWithClock => "`defmt::info!` over RTT, with a timestamp",
            HookWithBlocks => "`printk!` with `blocks`",
            Device => "`printk!` to a `Device`",
            DeviceWithBlocks => "`printk!` to a `Device`, with `blocks`",
            RingWithoutBlocks => "`printk!` into a `Ring`, without `blocks`",
            RingRead => "a `Ring`, then `read` in packets",
            Pipe => "`core::fmt` into a `Pipe`, then packets",
            RingFlush => "a `Ring`, then `flush` to a `Device`",
            RingDrain => "a `Ring`, then `drain` to a hook",
            SmallRing => "a `Ring<256>` that marks its losses, then `read` in packets",
            LargeRing => "a `Ring<2048>` that marks its losses, then one `read` of 4,096",
        }
    }

    /// The contender's name in the corpus, if its figures are recorded there instead of measured.
    pub fn recorded_as(self) -> Option<&'static str> {
        match self {
            Nanoprintf => Some("nanoprintf"),
            Rtems => Some("rtems"),
            _ => None,
        }
    }

    pub fn is_c(self) -> bool {
        matches!(self, CBaseline | CLibrary | Picolibc)
    }

    /// The image without prints, whose figures are subtracted from the contender's.
    pub fn baseline(self) -> Self {
        if self.is_c() { CBaseline } else { Baseline }
    }

    /// The features of the `firmware` package that the contender needs.
    pub fn features(self) -> &'static str {
        match self {
            CBaseline => "bench bench-c",
            CLibrary => "bench bench-c printk-c",
            Picolibc => "bench picolibc",
            Ring | InfoToRing | HookWithBlocks | DeviceWithBlocks | RingRead | RingFlush
            | RingDrain | SmallRing | LargeRing => "bench printk-runtime/blocks",
            Defmt | DefmtInfo | DefmtWithClock => "bench defmt",
            DefmtRaw => "bench defmt defmt/encoding-raw",
            Rtt | InfoOverRtt | InfoWithClock => "bench rtt",
            _ => "bench",
        }
    }

    pub fn is_ours(self) -> bool {
        let is_peer = matches!(
            self,
            Ufmt | CoreFmt | Picolibc | UfmtToSlice | CoreFmtToSlice | Rprint | Pipe
        );
        !(is_peer
            || self.is_defmt()
            || self.recorded_as().is_some()
            || matches!(self, Baseline | CBaseline | Floor))
    }

    pub fn is_defmt(self) -> bool {
        matches!(self, Defmt | DefmtRaw | DefmtInfo | DefmtWithClock)
    }

    pub fn has_level(self) -> bool {
        self != self.without_level()
    }

    /// The contender that prints to the same console with no level.
    pub fn without_level(self) -> Self {
        match self {
            DefmtInfo | DefmtWithClock => Defmt,
            InfoToHook => Printk,
            InfoToRing => Ring,
            InfoOverRtt | InfoWithClock => Rtt,
            other => other,
        }
    }

    /// What an [exact](Self::is_exact) contender sends for `call`, which is number `index` in its image.
    pub fn output(self, index: usize, call: &Call) -> String {
        if !self.has_level() {
            return with_crs(&call.output);
        }
        let newline = if call.format.ends_with('\n') {
            ""
        } else {
            "\n"
        };
        let module = index / CALLS_PER_MODULE;
        let timestamp = if self == InfoWithClock {
            let now = (index as u64 + 1) * CLOCK_STEP;
            format!("{}.{:06} ", now / 1_000_000, now % 1_000_000)
        } else {
            String::new()
        };
        with_crs(&format!(
            "{timestamp}[INFO bench::calls::m{module}] {}{newline}",
            call.output
        ))
    }

    /// Whether the output must equal RTEMS's. The peers differ in small ways.
    pub fn is_exact(self) -> bool {
        self == Floor || (self.is_ours() && !matches!(self, SmallRing | LargeRing))
    }

    /// Whether the output stays in memory, so that checking it needs a second image.
    pub fn is_silent(self) -> bool {
        matches!(
            self.without_level(),
            Snprintk | Ring | RingWithoutBlocks | Rtt
        )
    }

    /// Whether the contender has figures for `core`. Only Cortex-M has a C compiler here.
    pub fn runs_on(self, core: Board) -> bool {
        CORES.contains(&core) || !(self.is_c() || self.recorded_as().is_some())
    }

    /// The contender's name on the command line.
    pub fn name(self) -> String {
        self.to_possible_value()
            .map_or(String::new(), |value| value.get_name().to_owned())
    }
}
