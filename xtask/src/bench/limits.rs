//! Checks each of our figures against a limit that is a little above its published value.

use std::collections::BTreeMap;
use std::fs;

use anyhow::{Context, Result, ensure};

use super::cores::CORES;
use crate::board::Board;
use crate::process::{edit, project};

const FILE: &str = "xtask/src/bench/limits.txt";

/// How far above a figure its limit is, in percent.
const MARGIN: u64 = 2;

/// The least margin for flash, in bytes. The checkout's path affects the order of the functions, and
/// therefore the padding between them.
const PADDING: u64 = 12;

/// The extra margin, in percent, for a release of the compiler other than the one that set the limits.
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

    /// Sets the limits of these figures from their values, and keeps all other limits.
    pub fn renew(&self, compiler: &str) -> Result<()> {
        edit(&project(FILE), |text| self.merged_into(text, compiler))
    }

    /// Sets the limits of these figures from their values, and removes all other limits.
    pub fn renew_all(&self, compiler: &str) -> Result<()> {
        edit(&project(FILE), |_| Ok(self.limits(compiler).to_text()))
    }

    fn merged_into(&self, text: &str, compiler: &str) -> Result<String> {
        let mut limits = Limits::parse(text)?;
        ensure!(
            limits.compiler == compiler,
            "the other limits are for {}, so renew all the tables in one run",
            limits.compiler
        );
        limits.by_name.extend(self.limits(compiler).by_name);
        Ok(limits.to_text())
    }

    /// Describes each figure that is over its limit in `limits`, or that has none.
    pub fn faults(&self, limits: &Limits, compiler: &str) -> Vec<String> {
        let slack = if limits.compiler == compiler {
            0
        } else {
            OTHER_COMPILER
        };
        let fault = |(name, &figure): (&String, &u64)| match limits.by_name.get(name) {
            Some(&limit) => {
                let limit = above(limit, slack);
                (figure > limit).then(|| format!("{name} is {figure}, over its limit of {limit}"))
            }
            None => Some(format!("{name} has no limit")),
        };
        self.0.iter().filter_map(fault).collect()
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    fn limits(&self, compiler: &str) -> Limits {
        let limit = |(name, &figure): (&String, &u64)| {
            let padding = if name.contains(", flash") { PADDING } else { 0 };
            (name.clone(), above(figure, MARGIN).max(figure + padding))
        };
        Limits {
            compiler: compiler.to_owned(),
            by_name: self.0.iter().map(limit).collect(),
        }
    }
}

/// The contents of [`FILE`]: the compiler's release, and then a line for each limit.
pub struct Limits {
    pub compiler: String,
    by_name: BTreeMap<String, u64>,
}

impl Limits {
    pub fn read() -> Result<Self> {
        Self::parse(&fs::read_to_string(project(FILE))?)
    }

    fn parse(text: &str) -> Result<Self> {
        let parse_line = |line: &str| {
            let (limit, name) = line.trim_start().split_once(' ')?;
            Some((name.to_owned(), limit.parse().ok()?))
        };
        let mut lines = text.lines();
        let compiler = lines.next().unwrap_or_default().to_owned();
        let by_name: Option<_> = lines.map(parse_line).collect();
        let by_name = by_name.with_context(|| format!("{FILE} is malformed"))?;
        Ok(Self { compiler, by_name })
    }

    fn to_text(&self) -> String {
        let line = |(name, limit)| format!("{limit:7} {name}\n");
        let lines: String = self.by_name.iter().map(line).collect();
        format!("{}\n{lines}", self.compiler)
    }
}

fn above(figure: u64, percent: u64) -> u64 {
    figure + figure * percent / 100
}

#[cfg(test)]
mod tests {
    use super::*;

    fn figures(name: &str, figure: u64) -> Figures {
        let mut figures = Figures::default();
        figures.record(name, Board::CortexM3, figure);
        figures
    }

    #[test]
    fn a_figure_over_its_limit_or_without_one_is_a_fault() {
        let text = figures("flash", 1000).limits("1.96").to_text();
        let limits = Limits::parse(&text).unwrap();
        let faults = |name, figure, compiler| figures(name, figure).faults(&limits, compiler).len();
        assert_eq!(
            [faults("flash", 1020, "1.96"), faults("flash", 1021, "1.96")],
            [0, 1]
        );
        assert_eq!(
            [faults("flash", 1122, "1.97"), faults("flash", 1123, "1.97")],
            [0, 1]
        );
        assert_eq!(faults("stack", 1, "1.96"), 1);
        assert!(
            figures("a, flash", 100)
                .limits("1.96")
                .to_text()
                .contains(" 112 ")
        );
    }

    #[test]
    fn renewing_keeps_the_other_limits_if_they_are_for_the_same_compiler() {
        let old = "1.96\n      7 Cortex-M3: a\n      8 Cortex-M3: b\n";
        assert_eq!(
            figures("b", 100).merged_into(old, "1.96").unwrap(),
            "1.96\n      7 Cortex-M3: a\n    102 Cortex-M3: b\n"
        );
        assert!(figures("b", 100).merged_into(old, "1.97").is_err());
    }
}
