//! `cargo xtask bench`. `docs/performance.md` has the method.

#![allow(clippy::cast_precision_loss, reason = "every figure is far below 2^52")]

mod chart;
mod extras;
mod measure;
mod recorded;
pub mod source;
mod table;
mod targets;
mod trace;

use std::fs;

use anyhow::{Context, Result, ensure};
use corpus::{Call, with_crs};

use self::measure::{Figures, Results};
use self::recorded::{NANOPRINTF, RTEMS};
use self::source::Contender;
use self::table::{Table, on_both};
use crate::board::Board;
use crate::image::Image;
use crate::process::{project, scratch, write};
use crate::toolchain::Toolchain;
use crate::tools::Tools;

const CORES: [Board; 2] = [Board::CortexM3, Board::CortexM0];

/// The byte that the image sends last.
const END: &str = "\x04";

#[derive(clap::Args)]
pub struct Options {
    /// Put the tables in docs/performance.md, and the chart beside it
    #[arg(long)]
    update_docs: bool,
    /// Measure another sample: start at call N of the workload. Only the measured contenders appear
    #[arg(long, value_name = "N", conflicts_with = "update_docs")]
    from: Option<usize>,
}

pub fn image(calls: &str) -> Image<'_> {
    Image {
        name: "bench",
        features: "bench",
        calls,
        // Merging would let calls that happen to be alike share their code.
        rustflags: &["-Zmerge-functions=disabled"],
        environment: &[],
    }
}

pub fn expected_output(calls: &[Call]) -> String {
    calls
        .iter()
        .map(|call| with_crs(&call.output))
        .collect::<String>()
        + END
}

pub fn run(tools: Tools, options: &Options) -> Result<()> {
    Toolchain::require_for(tools, &CORES, &[])?;
    let mut workload = corpus::workload();
    let first = options.from.unwrap_or(0) % workload.len();
    workload.rotate_left(first);
    let [m3, m0] = CORES.map(|core| measure::contenders(core, &workload));
    let results = [m3?, m0?];
    let mut rows = rows(&results);
    if first != 0 {
        // The recorded figures are of the first calls only.
        print!("{}", comparison(&rows));
        return Ok(());
    }
    rows.extend([RTEMS, NANOPRINTF].map(|peer| (peer.title, peer.figures)));

    let (shares, all_met) = targets::judge(&results);
    let tables = [
        ("comparison", comparison(&rows)),
        ("targets", shares),
        ("settings", extras::settings(&workload)?),
        ("small programs", extras::small_programs()?),
        ("compile time", extras::compile_time(&workload)?),
    ];
    for (_, table) in &tables {
        println!("{table}");
    }

    rows.retain(|&(title, _)| title != Contender::Floor.title());
    let series: Vec<_> = rows
        .iter()
        .map(|&(title, [m3, _])| (title, m3.flash))
        .collect();
    let chart = if options.update_docs {
        update_page(&tables)?;
        project("docs/flash.svg")
    } else {
        scratch("flash.svg")
    };
    write(&chart, chart::draw(&series))?;
    println!("chart: {}", chart.display());
    ensure!(all_met, "a target is missed");
    Ok(())
}

fn rows([m3, m0]: &[Results; 2]) -> Vec<(&'static str, [Figures; 2])> {
    let row = |contender: &Contender| (contender.title(), [m3[contender], m0[contender]]);
    m3.keys().map(row).collect()
}

fn comparison(rows: &[(&str, [Figures; 2])]) -> String {
    let mut table = Table::new(&[
        "Cortex-M3 (Cortex-M0)",
        "Instructions, 100 calls",
        "Stack, 100",
        "Flash, 10",
        "Flash, 100",
        "Flash, 1,000",
    ]);
    for (title, figures) in rows {
        let cells = figures.map(
            |Figures {
                 instructions,
                 stack,
                 flash: [ten, hundred, thousand],
             }| { [instructions, stack, ten, hundred, thousand] },
        );
        let [m3, m0] = cells;
        table.row(
            title,
            m3.into_iter().zip(m0).map(|pair| on_both(pair.into())),
        );
    }
    table.finish()
}

/// Replaces what stands between `<!-- NAME -->` and `<!-- end -->` with each named table.
fn update_page(tables: &[(&str, String)]) -> Result<()> {
    let path = project("docs/performance.md");
    let mut page = fs::read_to_string(&path)?;
    for (name, table) in tables {
        let opening = format!("<!-- {name} -->\n");
        let start = page
            .find(&opening)
            .with_context(|| format!("no {opening}"))?
            + opening.len();
        let length = page[start..].find("<!-- end -->").context("no end mark")?;
        page.replace_range(start..start + length, &format!("\n{table}\n"));
    }
    write(&path, page)
}
