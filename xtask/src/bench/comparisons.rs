//! The tables that put contenders side by side on one sample of the workload.

use anyhow::{Context, Result, ensure};

use super::contender::{Contender, MASKING, TO_MEMORY, TO_THE_WIRE, WITH_A_LEVEL};
use super::cores::CORES;
use super::measure::{Bench, Figure, Sample, bytes_on_the_wire};
use super::table::{Table, grouped, on_both};
use crate::board::Board;

/// Compares instructions, stack and flash on `cores`. A second core's figures go in brackets.
pub fn costs(
    bench: &mut Bench,
    contenders: &[Contender],
    cores: &[Board],
    first: usize,
    sizes: &[usize],
) -> Result<String> {
    let mut columns = vec![(Figure::Instructions, 100), (Figure::Stack, 100)];
    columns.extend(sizes.iter().map(|&calls| (Figure::Flash, calls)));
    let heading = |&(figure, calls): &(Figure, usize)| {
        let (initial, rest) = figure.name().split_at(1);
        format!(
            "{}{rest}, {} calls",
            initial.to_uppercase(),
            grouped(calls as u64)
        )
    };
    let mut headings = vec![bracketed(
        cores.iter().map(|core| core.recipe().title.to_owned()),
    )];
    headings.extend(columns.iter().map(heading));
    let mut table = Table::new(&headings.iter().map(String::as_str).collect::<Vec<_>>());
    for &contender in contenders {
        let mut cells = Vec::new();
        for &(figure, calls) in &columns {
            let net = |&core: &Board| bench.net(contender, core, Sample { first, calls }, figure);
            let figures = cores.iter().map(net).collect::<Result<Option<Vec<_>>>>()?;
            cells.push(figures.map_or("none".to_owned(), |all| {
                bracketed(all.into_iter().map(grouped))
            }));
        }
        table.row(contender.title(), cells);
    }
    Ok(table.finish())
}

fn bracketed(texts: impl Iterator<Item = String>) -> String {
    texts
        .reduce(|first, next| format!("{first} ({next})"))
        .unwrap_or_default()
}

/// Compares how many bytes a probe has to read.
pub fn wire(first: usize) -> Result<String> {
    let mut table = Table::new(&["100 calls", "Bytes on the wire"]);
    for contender in (TO_MEMORY.into_iter().chain(WITH_A_LEVEL))
        .filter(|contender| contender.without_level() != Contender::Ring)
    {
        let bytes = bytes_on_the_wire(contender, &Sample::of_100(first).calls())?;
        table.row(contender.title(), [grouped(bytes)]);
    }
    Ok(table.finish())
}

/// Compares the instructions that each way of emptying a ring takes.
pub fn emptying(bench: &mut Bench, first: usize) -> Result<String> {
    let bytes = bytes_on_the_wire(Contender::Ring, &Sample::of_100(first).calls())?;
    let filling = on_cortex_m(bench, Contender::Ring, first, Figure::Instructions)?;
    let mut table = Table::new(&[
        "Cortex-M3 (Cortex-M0)",
        "Instructions for each byte taken from the ring",
    ]);
    for contender in TO_THE_WIRE
        .into_iter()
        .filter(|contender| contender.is_ours())
    {
        let all = on_cortex_m(bench, contender, first, Figure::Instructions)?;
        let each = [0, 1].map(|core| (all[core] - filling[core]).div_ceil(bytes));
        table.row(contender.title(), [on_both(each)]);
    }
    Ok(table.finish())
}

/// Compares how long each contender keeps interrupts masked.
pub fn masking(bench: &mut Bench, first: usize, with_peers: bool) -> Result<String> {
    let mut table = Table::new(&[
        "Cortex-M3 (Cortex-M0)",
        "Most instructions in a row with interrupts masked",
    ]);
    let mut longest = |contender| on_cortex_m(bench, contender, first, Figure::Masked);
    for contender in MASKING
        .into_iter()
        .filter(|contender| with_peers || contender.is_ours())
    {
        table.row(contender.title(), [on_both(longest(contender)?)]);
    }
    // The large ring has eight times the size and is read into 64 times the buffer. The only
    // difference allowed comes from where a piece wraps around the end of the ring.
    let (small, large) = (
        longest(Contender::SmallRing)?,
        longest(Contender::LargeRing)?,
    );
    ensure!(
        (0..CORES.len()).all(|core| large[core] <= small[core] + small[core] / 8),
        "the masked run grows from {small:?} to {large:?} with the ring and the buffer"
    );
    Ok(table.finish())
}

fn on_cortex_m(
    bench: &mut Bench,
    contender: Contender,
    first: usize,
    figure: Figure,
) -> Result<[u64; 2]> {
    let [m3, m0] = CORES.map(|core| {
        bench
            .net(contender, core, Sample::of_100(first), figure)?
            .context("no figure")
    });
    Ok([m3?, m0?])
}
