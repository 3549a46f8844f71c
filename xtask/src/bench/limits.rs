//! Holds each of our figures to a limit a little above what it was last published as.

use std::collections::BTreeMap;
use std::fs;

use anyhow::{Context, Result, ensure};

use super::measure::CORES;
use crate::board::Board;
use crate::process::{project, write};

const FILE: &str = "xtask/src/bench/limits.txt";

/// How far above a figure its limit is, in percent.
const MARGIN: u64 = 2;

/// The least margin of a size, in bytes. The checkout's path orders the functions, and so their padding.
const PADDING: u64 = 12;

/// How much more another release of the compiler is allowed, in percent. It lays out code differently.
const OTHER_COMPILER: u64 = 10;

/// Figures by their names.
#[derive(Default)]
pub struct Figures(BTreeMap<String, u64>);

impl Figures {
    pub fn record(&mut self, name: &str, core: Board, figure: u64) {
        self.0
            .insert(format!("{}: {name}", core.recipe().title), figure);
    }

    /// Records a figure for each of [`CORES`], and gives them back.
    pub fn record_both(&mut self, name: &str, figures: [u64; 2]) -> [u64; 2] {
        for (core, figure) in CORES.into_iter().zip(figures) {
            self.record(name, core, figure);
        }
        figures
    }

    /// Makes these the figures that later runs are held to.
    pub fn publish(&self, compiler: &str) -> Result<()> {
        write(&project(FILE), self.as_limits(compiler))
    }

    pub fn check(&self, compiler: &str) -> Result<()> {
        let faults = self.faults(&fs::read_to_string(project(FILE))?, compiler)?;
        ensure!(
            faults.is_empty(),
            "{}\nIf that is meant, `cargo xtask bench --update-docs` renews the figures and their limits.",
            faults.join("\n")
        );
        println!("{} figures are within their limits", self.0.len());
        Ok(())
    }

    /// The compiler's release, then a line for each limit.
    fn as_limits(&self, compiler: &str) -> String {
        let line = |(name, &figure): (&String, &u64)| {
            let padding = if name.contains(", flash") { PADDING } else { 0 };
            format!("{:7} {name}\n", above(figure, MARGIN).max(figure + padding))
        };
        format!("{compiler}\n") + &self.0.iter().map(line).collect::<String>()
    }

    fn faults(&self, limits: &str, compiler: &str) -> Result<Vec<String>> {
        let mut lines = limits.lines();
        let slack = if lines.next() == Some(compiler) {
            0
        } else {
            OTHER_COMPILER
        };
        let parse = |line: &str| {
            let (limit, name) = line.trim_start().split_once(' ')?;
            Some((name.to_owned(), above(limit.parse().ok()?, slack)))
        };
        let limits: Option<BTreeMap<_, _>> = lines.map(parse).collect();
        let limits = limits.with_context(|| format!("{FILE} is malformed"))?;
        let fault = |(name, figure): (&String, &u64)| match limits.get(name) {
            Some(limit) => {
                (figure > limit).then(|| format!("{name} is {figure}, over its limit of {limit}"))
            }
            None => Some(format!("{name} has no limit")),
        };
        Ok(self.0.iter().filter_map(fault).collect())
    }
}

fn above(figure: u64, percent: u64) -> u64 {
    figure + figure * percent / 100
}

#[cfg(test)]
#[test]
fn a_figure_over_its_limit_or_without_one_is_a_fault() {
    let figures = |name, figure| {
        let mut figures = Figures::default();
        figures.record(name, Board::CortexM3, figure);
        figures
    };
    let limits = figures("flash", 1000).as_limits("1.96");
    let faults = |name, figure, compiler| {
        figures(name, figure)
            .faults(&limits, compiler)
            .unwrap()
            .len()
    };
    assert_eq!(
        [faults("flash", 1020, "1.96"), faults("flash", 1021, "1.96")],
        [0, 1]
    );
    assert_eq!(
        [faults("flash", 1122, "1.97"), faults("flash", 1123, "1.97")],
        [0, 1]
    );
    assert_eq!(faults("stack", 1, "1.96"), 1);
    assert!(figures("a, flash", 100).as_limits("1.96").contains(" 112 "));
}
