//! What the project holds itself to.

use super::measure::{Figures, Results};
use super::recorded::{NANOPRINTF, RTEMS};
use super::source::Contender::{self, Floor, Printk, Ufmt, Vprintk};
use super::table::Table;

/// A bound on one of our figures, as a share of a peer's.
struct Target {
    title: &'static str,
    ours: Contender,
    figure: fn(&Figures) -> u64,
    peer: Peer,
    /// On each core.
    at_most: [f64; 2],
    /// A goal may be missed. A target may not.
    is_goal: bool,
}

enum Peer {
    Rtems,
    Nanoprintf,
    Measured(Contender),
}

const fn target(
    title: &'static str,
    ours: Contender,
    figure: fn(&Figures) -> u64,
    at_most: [f64; 2],
) -> Target {
    Target {
        title,
        ours,
        figure,
        peer: Peer::Rtems,
        at_most,
        is_goal: false,
    }
}

const fn goal(
    title: &'static str,
    figure: fn(&Figures) -> u64,
    peer: Peer,
    at_most: f64,
) -> Target {
    Target {
        peer,
        is_goal: true,
        ..target(title, Printk, figure, [at_most; 2])
    }
}

#[rustfmt::skip]
const TARGETS: [Target; 11] = [
    target("instructions / RTEMS's", Printk, |f| f.instructions, [0.28, 0.22]),
    target("flash, 10 calls / RTEMS's", Printk, |f| f.flash[0], [0.55; 2]),
    target("flash, 100 calls / RTEMS's", Printk, |f| f.flash[1], [0.85; 2]),
    target("flash, 1,000 calls / RTEMS's", Printk, |f| f.flash[2], [1.10; 2]),
    Target { peer: Peer::Measured(Ufmt), ..target("stack / ufmt's", Printk, |f| f.stack, [1.0; 2]) },
    target("instructions / RTEMS's", Vprintk, |f| f.instructions, [0.55; 2]),
    target("flash, 10 calls / RTEMS's", Vprintk, |f| f.flash[0], [1.15; 2]),
    goal("flash, 10 calls / nanoprintf's", |f| f.flash[0], Peer::Nanoprintf, 1.0),
    goal("flash, 100 calls / nanoprintf's", |f| f.flash[1], Peer::Nanoprintf, 1.0),
    goal("flash, 1,000 calls / nanoprintf's", |f| f.flash[2], Peer::Nanoprintf, 1.0),
    goal("instructions / the plain loop's", |f| f.instructions, Peer::Measured(Floor), 1.15),
];

/// The table of shares, and whether every target is met.
pub fn judge(results: &[Results; 2]) -> (String, bool) {
    let mut table = Table::new(&["Cortex-M3 (Cortex-M0)", "Share", "At most", "Verdict"]);
    let mut all_met = true;
    for target in TARGETS {
        let shares = [0, 1].map(|core| {
            let peer = match target.peer {
                Peer::Rtems => RTEMS.figures[core],
                Peer::Nanoprintf => NANOPRINTF.figures[core],
                Peer::Measured(peer) => results[core][&peer],
            };
            (target.figure)(&results[core][&target.ours]) as f64 / (target.figure)(&peer) as f64
        });
        let met = shares[0] <= target.at_most[0] && shares[1] <= target.at_most[1];
        all_met &= met || target.is_goal;
        let kind = if target.is_goal { "goal" } else { "target" };
        table.row(
            &format!("{} {}", target.ours.title(), target.title),
            [
                format!("{:.3} ({:.3})", shares[0], shares[1]),
                format!("{:.2} ({:.2})", target.at_most[0], target.at_most[1]),
                format!("{kind} {}", if met { "met" } else { "**missed**" }),
            ],
        );
    }
    (table.finish(), all_met)
}
