//! What the project holds itself to.

use anyhow::Result;

#[allow(clippy::enum_glob_use, reason = "for the table")]
use super::contender::Contender::{self, *};
use super::measure::Figure::{self, Flash, Instructions, Stack};
use super::measure::{Bench, CORES, Sample};
use super::table::Table;

/// A bound on one of our figures, as a share of a peer's: ours, the figure, the number of calls, the
/// peer, and the most that it may be on each core.
type Target = (Contender, Figure, usize, Contender, [f64; 2]);

/// The share is only reported.
const ANY: f64 = f64::INFINITY;

#[rustfmt::skip]
const TARGETS: &[Target] = &[
    (Printk,   Instructions, 100,  Ufmt,           [0.88, 0.75]),
    (Printk,   Flash,        10,   Nanoprintf,     [0.85, 0.75]),
    (Printk,   Flash,        100,  Nanoprintf,     [0.98, 0.88]),
    (Printk,   Flash,        1000, Nanoprintf,     [0.95, 0.85]),
    (Printk,   Stack,        100,  CoreFmt,        [1.00, 1.00]),
    (Vprintk,  Instructions, 100,  Rtems,          [0.58, 0.58]),
    (Snprintk, Instructions, 100,  UfmtToSlice,    [1.00, ANY]),
    (Snprintk, Flash,        100,  CoreFmtToSlice, [0.80, ANY]),
    (Snprintk, Stack,        100,  CoreFmtToSlice, [1.00, 1.00]),
    (Ring,     Instructions, 100,  Rprint,         [0.75, ANY]),
    (Ring,     Flash,        100,  Rprint,         [0.75, ANY]),
    (Ring,     Stack,        100,  Rprint,         [1.00, 1.00]),
    (Rtt,      Instructions, 100,  Rprint,         [0.80, ANY]),
    (Rtt,      Flash,        100,  Rprint,         [0.80, ANY]),
    (Rtt,      Stack,        100,  Rprint,         [1.00, 1.00]),
];

/// The table of the worst shares in the samples that start at `firsts`, and whether every target is met.
pub fn judge(bench: &mut Bench, firsts: &[usize]) -> Result<(String, bool)> {
    let mut table = Table::new(&["Cortex-M3 (Cortex-M0)", "Worst share", "At most", "Verdict"]);
    let mut all_met = true;
    for &(ours, figure, calls, peer, at_most) in TARGETS {
        let mut worst = [0.0_f64; 2];
        for (worst, core) in worst.iter_mut().zip(CORES) {
            for &first in firsts {
                let sample = Sample { first, calls };
                if let Some(theirs) = bench.net(peer, core, sample, figure)? {
                    let own = bench.net(ours, core, sample, figure)?.unwrap_or(u64::MAX);
                    *worst = worst.max(own as f64 / theirs as f64);
                }
            }
        }
        if worst.contains(&0.0) {
            // The peer has no figure for any of these samples.
            continue;
        }
        let met = worst[0] <= at_most[0] && worst[1] <= at_most[1];
        all_met &= met;
        let [m3, m0] = at_most.map(|bound| {
            if bound.is_finite() {
                format!("{bound:.2}")
            } else {
                "any".into()
            }
        });
        table.row(
            &format!(
                "{}: {}, {calls} calls / {}",
                ours.title(),
                figure.name(),
                peer.title()
            ),
            [
                format!("{:.3} ({:.3})", worst[0], worst[1]),
                format!("{m3} ({m0})"),
                if met { "met" } else { "**missed**" }.to_owned(),
            ],
        );
    }
    Ok((table.finish(), all_met))
}
