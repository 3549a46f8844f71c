//! Who takes part, and where each prints.

use clap::ValueEnum;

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
}

#[allow(clippy::enum_glob_use, reason = "this file is about nothing else")]
use Contender::*;

pub const TO_HOOK: [Contender; 9] = [
    Printk, Vprintk, CLibrary, Ufmt, CoreFmt, Picolibc, Nanoprintf, Rtems, Floor,
];
pub const TO_BUFFER: [Contender; 3] = [Snprintk, UfmtToSlice, CoreFmtToSlice];
pub const TO_MEMORY: [Contender; 3] = [Ring, Rtt, Rprint];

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
        }
    }

    /// Its name in the corpus, if it is not built here.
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

    /// The image whose figures are taken off its own.
    pub fn baseline(self) -> Self {
        if self.is_c() { CBaseline } else { Baseline }
    }

    /// The features of the `firmware` package that it needs.
    pub fn features(self) -> &'static str {
        match self {
            CBaseline => "bench bench-c",
            CLibrary => "bench bench-c printk-c",
            Picolibc => "bench picolibc",
            Ring => "bench printk-runtime/blocks",
            Rtt => "bench rtt",
            _ => "bench",
        }
    }

    /// Whether it must print just what RTEMS does. The peers differ in small ways.
    pub fn is_exact(self) -> bool {
        matches!(self, Printk | Vprintk | CLibrary | Floor | Snprintk | Ring)
    }
}
