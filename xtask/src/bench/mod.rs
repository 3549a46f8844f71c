//! `cargo xtask bench`. `docs/performance.md` has the method.

#![allow(clippy::cast_precision_loss, reason = "every figure is far below 2^52")]

mod application;
mod c_source;
mod catalogue;
mod chart;
mod comparisons;
mod compile_time;
pub mod contender;
mod cores;
mod desktop;
mod everyday;
mod floats;
mod host_program;
mod host_time;
mod limits;
pub mod measure;
mod pieces;
pub mod profile;
mod ratios;
mod readme;
mod settings;
mod source;
mod table;
mod trace;
mod unoptimised;
mod values;

use std::time::Instant;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;

use self::catalogue::{Scope, TableName};
use self::contender::Contender;
use self::cores::{CORES, CORES_OF_64_BITS, MICROCONTROLLERS};
use self::limits::Limits;
use self::measure::{Bench, Figure, SIZES, Sample, WORKLOAD};
use crate::page::read_page;
use crate::process::{edit, project, scratch, write};
use crate::toolchain::Toolchain;
use crate::tools::{ARM_GCC, PICOLIBC, Tools};

#[derive(clap::Args)]
pub struct Options {
    /// Measure only these tables of docs/performance.md
    tables: Vec<TableName>,
    /// Put the tables in docs/performance.md and the README, and renew the limits of their figures
    #[arg(long, group = "mode")]
    update_docs: bool,
    /// Measure only the 100 calls from number N. The recorded peers have figures for 0, 100 and so on
    #[arg(long, value_name = "N", group = "mode")]
    from: Option<usize>,
    /// Check only our main figures against their limits, without the peers, as CI does
    #[arg(long, group = "mode")]
    pub short: bool,
}

impl Options {
    fn scope(&self) -> Scope {
        match self.from {
            Some(first) => Scope::From(first % WORKLOAD.len()),
            None if self.short => Scope::Short,
            None => Scope::Whole,
        }
    }

    fn tables(&self) -> Result<Vec<TableName>> {
        let is_in_scope = |table: &TableName| table.is_in(self.scope());
        if self.tables.is_empty() {
            let all = TableName::value_variants().iter().copied();
            return Ok(all.filter(is_in_scope).collect());
        }
        for table in &self.tables {
            ensure!(
                is_in_scope(table),
                "`{table}` is not measured with that option"
            );
        }
        Ok(self.tables.clone())
    }
}

pub fn run(tools: Tools, options: &Options) -> Result<()> {
    let tables = options.tables()?;
    let needed: &[_] = if options.short {
        &[ARM_GCC]
    } else {
        &[ARM_GCC, PICOLIBC]
    };
    let cores = [&MICROCONTROLLERS[..], &CORES_OF_64_BITS].concat();
    Toolchain::require_for(tools, &cores, needed)?;
    let compiler = Toolchain::from(CORES[0]).release()?;
    let (bench, limits) = (&mut Bench::default(), Limits::read()?);

    // A run can take many minutes, so one table's failure does not stop the other tables.
    let mut failures = Vec::new();
    for table in tables {
        eprintln!("== {table}");
        let start = Instant::now();
        if let Err(error) = report(table, bench, options, &compiler) {
            eprintln!("{table}: {error:#}");
            failures.push(format!("{table}: {error:#}"));
        }
        eprintln!("== {table} took {} s", start.elapsed().as_secs());
    }

    let faults = bench.own.faults(&limits, &compiler);
    if options.update_docs {
        for fault in faults {
            println!("before the renewal, {fault}");
        }
        if options.tables.is_empty() && failures.is_empty() {
            bench.own.renew_all(&compiler)?;
        }
    } else if faults.is_empty() {
        println!("{} figures are within their limits", bench.own.count());
    } else {
        failures.extend(faults);
        failures.push("If that is intended, `--update-docs` renews the limits.".to_owned());
    }
    ensure!(failures.is_empty(), "{}", failures.join("\n"));
    Ok(())
}

/// Measures one table and prints it. With `--update-docs`, also publishes it.
fn report(table: TableName, bench: &mut Bench, options: &Options, compiler: &str) -> Result<()> {
    let markdown = table.measure(bench, options.scope())?;
    println!("{markdown}");
    if table == TableName::Hook && options.scope() == Scope::Whole {
        let chart = if options.update_docs {
            project("docs/flash.svg")
        } else {
            scratch("flash.svg")
        };
        write(&chart, flash_chart(bench)?)?;
        println!("chart: {}", chart.display());
    }
    if !options.update_docs {
        return Ok(());
    }
    // A run of all the tables with a new compiler replaces the limits only at its end.
    if !options.tables.is_empty() || Limits::read()?.compiler == compiler {
        bench.own.renew(compiler)?;
    }
    edit(&project("docs/performance.md"), |page| {
        with_table(page, table, &markdown)
    })?;
    edit(&project("README.md"), |readme| {
        readme::with_figures(readme, &read_page("docs/performance.md")?)
    })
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

/// Puts `markdown` between the page's `<!-- TABLE -->` and the next `<!-- end -->`.
fn with_table(page: &str, table: TableName, markdown: &str) -> Result<String> {
    let opening = format!("<!-- {table} -->\n");
    let (before, rest) = page
        .split_once(&opening)
        .with_context(|| format!("the page has no {opening}"))?;
    let end = rest.find("<!-- end -->").context("no `<!-- end -->`")?;
    Ok(format!("{before}{opening}\n{markdown}\n{}", &rest[end..]))
}

#[cfg(test)]
#[test]
fn the_page_has_a_place_for_each_table() {
    let mut page = std::fs::read_to_string(project("docs/performance.md")).unwrap();
    for &table in TableName::value_variants() {
        page = with_table(&page, table, "NEW TABLE\n").unwrap();
    }
    let places = page.matches("-->\n\nNEW TABLE\n\n<!-- end -->").count();
    assert_eq!(places, TableName::value_variants().len());
    assert_eq!(places, page.matches("<!-- end -->").count());
}
