//! `cargo xtask bench`. `docs/performance.md` has the method.

#![allow(clippy::cast_precision_loss, reason = "every figure is far below 2^52")]

mod c_source;
mod chart;
pub mod contender;
mod desktop;
mod everyday;
mod extras;
pub mod measure;
pub mod profile;
mod source;
mod table;
mod targets;
mod trace;

use std::fs;

use anyhow::{Context, Result, ensure};

use self::contender::{Contender, TO_BUFFER, TO_HOOK, TO_MEMORY};
use self::measure::{Bench, CORES, Figure, SIZES, Sample};
use self::table::{Table, grouped, on_both};
use crate::process::{project, scratch, write};
use crate::toolchain::Toolchain;
use crate::tools::{ARM_GCC, PICOLIBC, Tools};

#[derive(clap::Args)]
pub struct Options {
    /// Put the tables in docs/performance.md, and the chart beside it
    #[arg(long)]
    update_docs: bool,
    /// Measure only the hundred calls from number N. The recorded peers have figures for 0, 100 and so on
    #[arg(long, value_name = "N", conflicts_with = "update_docs")]
    from: Option<usize>,
}

pub fn run(tools: Tools, options: &Options) -> Result<()> {
    Toolchain::require_for(tools, &CORES, &[ARM_GCC, PICOLIBC])?;
    let (bench, workload) = (&mut Bench::default(), corpus::workload());
    let (firsts, sizes) = match options.from {
        Some(first) => (vec![first % workload.len()], &[100][..]),
        None => ((0..workload.len()).step_by(100).collect(), &SIZES[..]),
    };
    let mut tables = Vec::new();
    let mut show = |name, table: String| {
        println!("{table}");
        tables.push((name, table));
    };
    show("hook", comparison(bench, &TO_HOOK, firsts[0], sizes)?);
    show("buffer", comparison(bench, &TO_BUFFER, firsts[0], &[100])?);
    show("memory", comparison(bench, &TO_MEMORY, firsts[0], &[100])?);
    let (shares, mut all_met) = targets::judge(bench, &firsts)?;
    show("targets", shares);
    if options.from.is_none() {
        let (times, is_met) = desktop::compare()?;
        all_met &= is_met;
        show("desktop", times);
        show("levels", everyday::levels(&workload)?);
        show("derives", everyday::derives(&workload)?);
        show("settings", extras::settings(&workload)?);
        show("small programs", extras::small_programs()?);
        show("compile time", extras::compile_time(&workload)?);
        let chart = if options.update_docs {
            update_page(&tables)?;
            project("docs/flash.svg")
        } else {
            scratch("flash.svg")
        };
        write(&chart, flash_chart(bench)?)?;
        println!("chart: {}", chart.display());
    }
    ensure!(all_met, "a target is missed");
    Ok(())
}

fn comparison(
    bench: &mut Bench,
    contenders: &[Contender],
    first: usize,
    sizes: &[usize],
) -> Result<String> {
    let mut columns = vec![(Figure::Instructions, 100), (Figure::Stack, 100)];
    columns.extend(sizes.iter().map(|&calls| (Figure::Flash, calls)));
    let heading = |&(figure, calls): &(Figure, usize)| {
        let (initial, rest) = figure.name().split_at(1);
        format!(
            "{}{rest}, {}",
            initial.to_uppercase(),
            grouped(calls as u64)
        )
    };
    let headings: Vec<_> = columns.iter().map(heading).collect();
    let headings = headings.iter().map(String::as_str);
    let mut table = Table::new(
        &["Cortex-M3 (Cortex-M0)"]
            .into_iter()
            .chain(headings)
            .collect::<Vec<_>>(),
    );
    for &contender in contenders {
        let cell = |&(figure, calls)| {
            let [m3, m0] =
                CORES.map(|core| bench.net(contender, core, Sample { first, calls }, figure));
            Ok(m3?
                .zip(m0?)
                .map_or("none".to_owned(), |both| on_both(both.into())))
        };
        table.row(
            contender.title(),
            columns.iter().map(cell).collect::<Result<Vec<_>>>()?,
        );
    }
    Ok(table.finish())
}

fn flash_chart(bench: &mut Bench) -> Result<String> {
    use Contender::{CoreFmt, Nanoprintf, Printk, Rtems, Ufmt, Vprintk};
    let mut series = Vec::new();
    for contender in [Printk, Vprintk, CoreFmt, Ufmt, Rtems, Nanoprintf] {
        let mut flash = [0; 3];
        for (flash, calls) in flash.iter_mut().zip(SIZES) {
            let net = bench.net(
                contender,
                CORES[0],
                Sample { first: 0, calls },
                Figure::Flash,
            )?;
            *flash = net.context("no recorded figure")?;
        }
        series.push((contender.title(), flash));
    }
    Ok(chart::draw(&series))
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
