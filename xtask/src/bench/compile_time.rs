//! Measures how long `cargo check` takes for many calls, many assertions, many fractions and a
//! large derive.

use std::fs;
use std::time::Instant;

use anyhow::{Result, ensure};

use super::contender::Contender;
use super::measure::{Sample, image};
use super::table::{Table, grouped};
use crate::board::Board;
use crate::image::Image;
use crate::process::output;

/// How many times as long a derive may take for ten times as many variants.
const MOST_GROWTH: f64 = 14.0;

/// How many times as long calls that print a `Fixed` or a `Rounded` may take as calls that print an
/// integer.
const MOST_FOR_FRACTIONS: f64 = 2.0;

const WITH_FALLBACK: &str = "bench derive printk-runtime/debug-fallback";

pub fn compare(with_peers: bool) -> Result<String> {
    let mut table = Table::new(&["`cargo check`", "CPU seconds", "Ratio"]);
    if with_peers {
        add_calls(&mut table)?;
    }
    let growth = add_derive(&mut table, "`derive(Print)`", "printk_runtime::Print")?;
    ensure!(
        growth <= MOST_GROWTH,
        "a derive takes {growth:.1} times as long for ten times the variants, over its limit of {MOST_GROWTH}"
    );
    if with_peers {
        add_derive(&mut table, "`derive(Debug)`", "Debug")?;
        add_assertions(&mut table)?;
        add_fractions(&mut table)?;
    }
    Ok(table.finish())
}

fn add_calls(table: &mut Table) -> Result<()> {
    let time = |contender: Contender, calls| {
        let calls = Sample { first: 0, calls }.calls();
        check_time("bench", &contender.source(&calls, false))
    };
    let title =
        |contender: Contender, calls| format!("{}, {} calls", contender.title(), grouped(calls));
    let (ufmt, ours) = (time(Contender::Ufmt, 1000)?, time(Contender::Printk, 1000)?);
    ensure!(
        ours <= ufmt,
        "`printk!` checks in {ours} s, ufmt in {ufmt} s"
    );
    for (contender, seconds) in [
        (Contender::Ufmt, ufmt),
        (Contender::CoreFmt, time(Contender::CoreFmt, 1000)?),
        (Contender::Baseline, time(Contender::Baseline, 1000)?),
        (Contender::Printk, ours),
    ] {
        table.row(&title(contender, 1000), cells(seconds, ufmt));
    }
    let tenfold = time(Contender::Printk, 10_000)?;
    table.row(&title(Contender::Printk, 10_000), cells(tenfold, ufmt));
    Ok(())
}

/// Adds rows for enums of 150 and 1,500 variants, and returns the ratio of their times.
fn add_derive(table: &mut Table, title: &str, derive: &str) -> Result<f64> {
    let time = |count| {
        let variant = |index| format!("V{index} {{ id: u16, level: Option<u8> }},\n");
        let variants: String = (1..=count).map(variant).collect();
        let source = format!(
            "pub fn set_up() {{}} pub fn all() {{}}\n#[derive({derive})] pub enum Event {{\n{variants}}}\n"
        );
        check_time(WITH_FALLBACK, &source)
    };
    let (small, large) = (time(150)?, time(1500)?);
    table.row(&format!("{title}, 150 variants"), cells(small, small));
    table.row(&format!("{title}, 1,500 variants"), cells(large, small));
    Ok(large / small)
}

/// Adds rows for one function with 50 assertions, and with 500.
fn add_assertions(table: &mut Table) -> Result<()> {
    let time = |count| {
        let assertion =
            |index| format!("printk_runtime::pr_assert_eq!(read({index}), Ok({index}));\n");
        let assertions: String = (0..count).map(assertion).collect();
        let source = format!(
            "#[derive(Debug, PartialEq)] struct Error;\n\
             fn read(index: u32) -> Result<u32, Error> {{ Ok(index) }}\n\
             pub fn set_up() {{}} pub fn all() {{\n{assertions}}}\n"
        );
        check_time(WITH_FALLBACK, &source)
    };
    let title = |count| format!("`pr_assert_eq!`, {count} calls");
    let (few, many) = (time(50)?, time(500)?);
    table.row(&title(50), cells(few, few));
    table.row(&title(500), cells(many, few));
    Ok(())
}

/// Adds rows for one function with 1,200 calls of `%v`, of an integer and of each kind of fraction.
fn add_fractions(table: &mut Table) -> Result<()> {
    let time = |value| {
        let calls = format!("printk_runtime::printk!(\"%v\", {value});\n").repeat(1200);
        let source = format!(
            "pub fn set_up() {{}} pub fn all() {{}}\n\
             pub fn show(n: i32, list: [f32; 3]) {{\n{calls}}}\n"
        );
        check_time("bench", &source)
    };
    let integer = time("n")?;
    table.row("`%v`, an integer", cells(integer, integer));
    for (title, value) in [
        ("`%v`, `Fixed`", "printk_runtime::Fixed(n, 3)"),
        ("`%v`, a `Rounded` list", "printk_runtime::Rounded(list, 3)"),
    ] {
        let seconds = time(value)?;
        ensure!(
            seconds <= MOST_FOR_FRACTIONS * integer,
            "`{value}` checks in {seconds} s, over {MOST_FOR_FRACTIONS} times an integer's {integer} s"
        );
        table.row(title, cells(seconds, integer));
    }
    Ok(())
}

/// `unit` is the time of the first row in the same group of rows.
fn cells(seconds: f64, unit: f64) -> [String; 2] {
    [seconds, seconds / unit].map(|figure| format!("{figure:.2}"))
}

/// Returns the shortest time that `cargo check` takes for `source`, in seconds.
///
/// It makes five runs, or fewer once they have taken ten seconds, since long runs vary little.
fn check_time(features: &str, source: &str) -> Result<f64> {
    let check = |source: &str| {
        let image = Image {
            features,
            ..image(source)
        };
        let mut cargo = image.cargo("check", Board::CortexM3)?;
        let (start, cpu_at_start) = (Instant::now(), cpu_seconds_of_children());
        output(&mut cargo)?;
        anyhow::Ok(match (cpu_at_start, cpu_seconds_of_children()) {
            (Some(before), Some(after)) => after - before,
            _ => start.elapsed().as_secs_f64(),
        })
    };
    // This checks the dependencies, so that no timed run includes them.
    check("pub fn set_up() {} pub fn all() {}")?;
    let (mut shortest, mut total) = (f64::MAX, 0.0);
    for run in 0..5 {
        let seconds = check(&format!("{source}// {run}\n"))?;
        (shortest, total) = (shortest.min(seconds), total + seconds);
        if total > 10.0 {
            break;
        }
    }
    Ok(shortest)
}

/// Returns the CPU time of all finished child processes, on Linux. Unlike the time on the clock, it
/// hardly depends on what else the machine is doing.
fn cpu_seconds_of_children() -> Option<f64> {
    const TICKS_PER_SECOND: f64 = 100.0;
    let status = fs::read_to_string("/proc/self/stat").ok()?;
    // The program's name is field 2, and the children's user and system times are fields 16 and 17.
    let mut fields = status.rsplit_once(") ")?.1.split(' ').skip(13);
    let mut ticks = || fields.next()?.parse::<f64>().ok();
    Some((ticks()? + ticks()?) / TICKS_PER_SECOND)
}
