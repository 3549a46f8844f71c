//! `cargo xtask bench`. `docs/performance.md` has the method.

#![allow(clippy::cast_precision_loss, reason = "every figure is far below 2^52")]

mod c_source;
mod chart;
mod comparisons;
pub mod contender;
mod desktop;
mod everyday;

mod limits;
pub mod measure;
pub mod profile;
mod ratios;
mod settings;
mod source;
mod table;
mod trace;
mod values;

use std::fs;

use anyhow::{Context, Result};

use self::comparisons::costs;
use self::contender::{
    CONSOLES, Contender, TO_BUFFER, TO_HOOK, TO_MEMORY, TO_THE_WIRE, WITH_A_LEVEL,
};
use self::measure::{ALL_CORES, Bench, CORES, Figure, SIZES, Sample};
use crate::board::Board;
use crate::process::{project, scratch, write};
use crate::toolchain::Toolchain;
use crate::tools::{ARM_GCC, PICOLIBC, Tools};

#[derive(clap::Args)]
#[group(multiple = false)]
pub struct Options {
    /// Put the tables in docs/performance.md, with the chart beside it, and renew the limits
    #[arg(long)]
    update_docs: bool,
    /// Measure only the hundred calls from number N. The recorded peers have figures for 0, 100 and so on
    #[arg(long, value_name = "N")]
    from: Option<usize>,
    /// Only hold our own figures for the first hundred calls to their limits, as CI does
    #[arg(long)]
    short: bool,
}

pub fn run(tools: Tools, options: &Options) -> Result<()> {
    let needed: &[_] = if options.short {
        &[ARM_GCC]
    } else {
        &[ARM_GCC, PICOLIBC]
    };
    Toolchain::require_for(tools, &ALL_CORES, needed)?;
    let compiler = Toolchain::from(CORES[0]).release()?;
    let (bench, workload) = (&mut Bench::default(), corpus::workload());
    let is_whole = options.from.is_none() && !options.short;
    let first = options.from.unwrap_or(0) % workload.len();
    let mut tables = Vec::new();
    let mut show = |name, table: String| {
        println!("{table}");
        tables.push((name, table));
    };

    let on_riscv = [
        &TO_HOOK[..],
        &CONSOLES[1..5],
        &TO_BUFFER,
        &TO_MEMORY,
        &TO_THE_WIRE,
    ]
    .concat();
    let groups: [(_, &[_], &[_], &[_]); 7] = [
        ("hook", &TO_HOOK, &CORES, &SIZES),
        ("consoles", &CONSOLES, &CORES, &[100]),
        ("buffer", &TO_BUFFER, &CORES, &[100]),
        ("memory", &TO_MEMORY, &CORES, &SIZES),
        ("with a level", &WITH_A_LEVEL, &CORES, &SIZES),
        ("to the wire", &TO_THE_WIRE, &CORES, &[100]),
        ("riscv", &on_riscv, &[Board::Riscv32], &[100]),
    ];
    for (name, contenders, cores, sizes) in groups {
        let mut contenders = contenders.to_vec();
        contenders.retain(|contender| {
            contender.runs_on(cores[0]) && (contender.is_ours() || !options.short)
        });
        show(
            name,
            costs(
                bench,
                &contenders,
                cores,
                first,
                if is_whole { sizes } else { &[100] },
            )?,
        );
    }
    show("emptying", comparisons::emptying(bench, first)?);
    show(
        "masking",
        comparisons::masking(bench, first, !options.short)?,
    );
    if !options.short {
        show("wire", comparisons::wire(first)?);
        let firsts: Vec<_> = if is_whole {
            (0..workload.len()).step_by(100).collect()
        } else {
            vec![first]
        };
        show("shares", ratios::worst(bench, &firsts)?);
    }
    if options.from.is_none() {
        show("values", values::compare(&mut bench.own, !options.short)?);
    }
    if is_whole {
        show("levels", everyday::levels(&mut bench.own, &workload)?);
        show("derives", everyday::derives(&mut bench.own, &workload)?);
        show("settings", settings::settings(&mut bench.own, &workload)?);
        show("for speed", settings::for_speed(&mut bench.own, &workload)?);
        show("small programs", settings::small_programs(&mut bench.own)?);
        show("desktop", desktop::compare()?);
        show("compile time", settings::compile_time(&workload)?);
        let chart = if options.update_docs {
            project("docs/flash.svg")
        } else {
            scratch("flash.svg")
        };
        write(&chart, flash_chart(bench)?)?;
        println!("chart: {}", chart.display());
    }
    if options.update_docs {
        update_page(&tables)?;
        bench.own.publish(&compiler)?;
    }
    bench.own.check(&compiler)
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
