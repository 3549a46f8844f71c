//! Divides our figures by a peer's, on the sample of the workload that suits us least.

use anyhow::Result;

#[allow(clippy::enum_glob_use, reason = "for the table")]
use super::contender::Contender::{self, *};
use super::cores::MICROCONTROLLERS;
use super::measure::Figure::{self, Flash, Instructions, Stack};
use super::measure::{Bench, Sample};
use super::table::{Table, grouped};

/// Our contender, the figure, the number of calls, and the contender to divide by.
#[rustfmt::skip]
const RATIOS: &[(Contender, Figure, usize, Contender)] = &[
    (Printk,           Instructions, 100,  Ufmt),
    (Printk,           Instructions, 100,  CoreFmt),
    (Printk,           Flash,        10,   Nanoprintf),
    (Printk,           Flash,        100,  Nanoprintf),
    (Printk,           Flash,        1000, Nanoprintf),
    (Printk,           Stack,        100,  CoreFmt),
    (HookWithBlocks,   Instructions, 100,  CoreFmt),
    (DeviceWithBlocks, Instructions, 100,  Device),
    (Vprintk,          Instructions, 100,  Rtems),
    (Vprintk,          Flash,        10,   Rtems),
    (Vprintk,          Stack,        100,  CoreFmt),
    (CLibrary,         Flash,        10,   Rtems),
    (CLibrary,         Stack,        100,  CoreFmt),
    (Snprintk,         Instructions, 100,  UfmtToSlice),
    (Snprintk,         Flash,        100,  CoreFmtToSlice),
    (Snprintk,         Stack,        100,  CoreFmtToSlice),
    (Ring,             Instructions, 100,  Rprint),
    (Ring,             Flash,        100,  Rprint),
    (Ring,             Stack,        100,  Rprint),
    (Rtt,              Instructions, 100,  Rprint),
    (Rtt,              Flash,        100,  Rprint),
    (Rtt,              Stack,        100,  Rprint),
    (RingRead,         Instructions, 100,  Pipe),
];

/// The table of the worst ratios in the samples that start at `firsts`.
pub fn worst(bench: &mut Bench, firsts: &[usize]) -> Result<String> {
    let mut table = Table::new(&["Worst ratio", "Cortex-M3", "Cortex-M0", "RISC-V"]);
    for &(ours, figure, calls, peer) in RATIOS {
        let title = format!(
            "{} against {}: {}, {} calls",
            ours.title(),
            peer.title(),
            figure.name(),
            grouped(calls as u64)
        );
        let mut cells = Vec::new();
        for core in MICROCONTROLLERS {
            let mut thousandths = None;
            for &first in firsts.iter().filter(|_| ours.runs_on(core)) {
                let sample = Sample { first, calls };
                if let Some(theirs) = bench.net(peer, core, sample, figure)? {
                    let own = bench.net(ours, core, sample, figure)?;
                    thousandths =
                        thousandths.max(own.map(|own| (own * 1000 + theirs / 2) / theirs));
                }
            }
            if let (Some(ratio), [_, _, ..]) = (thousandths, firsts) {
                let name = format!(
                    "{}, worst {} at {calls} calls, in thousandths of {}",
                    ours.name(),
                    figure.name(),
                    peer.title()
                );
                bench.own.record(&name, core, ratio);
            }
            cells.push(thousandths.map_or(String::new(), |ratio| {
                format!("{:.3}", ratio as f64 / 1000.0)
            }));
        }
        table.row(&title, cells);
    }
    Ok(table.finish())
}
