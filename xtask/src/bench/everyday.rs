//! What a level adds to a line, and what a derived type costs.

use anyhow::{Result, ensure};
use corpus::Call;

use super::contender::Contender;
use super::limits::Figures;
use super::measure::{CORES, SIZES, image};
use super::table::{Table, on_both};
use super::trace::END;
use crate::board::Board;
use crate::elf::{ensure_links_none_of, flash_size};
use crate::emulator::Emulator;
use crate::image::Image;

const DRIVER: &str = include_str!("driver.rs.in");

/// Each derive: its title, its path, the contender whose console it prints to, and its call.
#[rustfmt::skip]
const DERIVES: [(&str, &str, Contender, &str); 3] = [
    ("`derive(Print)`", "printk_runtime::Print", Contender::Printk, r#"printk!("%s\n", driver);"#),
    ("ufmt's `uDebug`", "ufmt::derive::uDebug", Contender::Ufmt, r#"let _ = ufmt::uwrite!(PeerConsole, "{:?}\n", driver);"#),
    ("`derive(Debug)`", "Debug", Contender::CoreFmt, r#"let _ = write!(PeerConsole, "{:?}\n", driver);"#),
];

/// The workload as lines, with and without a level.
pub fn levels(own: &mut Figures, workload: &[Call]) -> Result<String> {
    eprintln!("levels");
    let mut lines = workload.to_vec();
    for line in lines.iter_mut().filter(|line| !line.format.ends_with('\n')) {
        line.format.push('\n');
    }
    let mut table = Table::new(&[
        "Cortex-M3 (Cortex-M0)",
        "Flash, 10",
        "Flash, 100",
        "Flash, 1,000",
    ]);
    for (name, modules) in [("printk!", 1), ("pr_info!", 1), ("pr_info!", 10)] {
        let place = if modules == 1 {
            String::new()
        } else {
            format!(" in {modules} modules")
        };
        let net = |size: usize| {
            let source = Contender::Printk.source(&lines[..size], false);
            let source = source.replace("printk!", &format!("printk_runtime::{name}"));
            net_flash(
                &in_modules(&source, modules),
                &Contender::Baseline.source(&lines[..size], false),
            )
        };
        let cells = SIZES.map(|size| {
            let name = format!("{name} of lines{place}, flash at {size} calls");
            net(size).map(|flash| on_both(own.record_both(&name, flash)))
        });
        table.row(
            &format!("`{name}`{place}"),
            cells.into_iter().collect::<Result<Vec<_>>>()?,
        );
    }
    Ok(table.finish())
}

/// Deals the calls out to `count` modules. With only one, LTO takes its path for a constant.
fn in_modules(source: &str, count: usize) -> String {
    const CALL: &str = "#[inline(never)] fn call_";
    if count == 1 {
        return source.to_owned();
    }
    let (calls, rest): (Vec<_>, Vec<_>) = source.lines().partition(|line| line.starts_with(CALL));
    let module = |index| {
        let own: String = calls.iter().skip(index).step_by(count).copied().collect();
        let own = own.replace(" fn call_", " pub fn call_");
        format!("mod m{index} {{ use super::*; {own} }} use m{index}::*;")
    };
    rest.into_iter()
        .map(str::to_owned)
        .chain((0..count).map(module))
        .collect::<Vec<_>>()
        .join("\n")
}

/// One driver's types, in a program with no other print and in one with a hundred.
pub fn derives(own: &mut Figures, workload: &[Call]) -> Result<String> {
    eprintln!("derives");
    let mut table = Table::new(&[
        "Cortex-M3 (Cortex-M0)",
        "Flash, alone",
        "Flash, added to 100 calls",
    ]);
    let mut ours: Option<(String, [[u64; 2]; 2])> = None;
    for (title, derive, contender, call) in DERIVES {
        let source = |calls: &[Call], call: &str| {
            let call = format!("pub fn all() {{ let driver = black_box(&DRIVER); {call}");
            contender
                .source(calls, false)
                .replace("pub fn all() {", &call)
                + &DRIVER.replace("DERIVE", derive)
        };
        let [alone, added] = [0, 100].map(|count| {
            let calls = &workload[..count];
            net_flash(&source(calls, call), &source(calls, ""))
        });
        let sizes = [alone?, added?];
        let elf = with_derive(&source(&[], call)).build(Board::CortexM3)?;
        let printed = Emulator::boot(Board::CortexM3, &elf, &[])?.read_through(END)?;
        if let Some((our_text, our_sizes)) = &ours {
            ensure!(
                printed == *our_text,
                "{title} prints {printed}, and we {our_text}"
            );
            let mut pairs = sizes.as_flattened().iter().zip(our_sizes.as_flattened());
            ensure!(
                pairs.all(|(theirs, ours)| ours < theirs),
                "{title} takes {sizes:?}, and we {our_sizes:?}"
            );
        } else {
            ensure_links_none_of(&elf, &["4core3fmt", "panic"])?;
            own.record_both("a derive, flash alone", sizes[0]);
            own.record_both("a derive, flash added", sizes[1]);
            ours = Some((printed, sizes));
        }
        table.row(title, sizes.map(on_both));
    }
    Ok(table.finish())
}

fn with_derive(source: &str) -> Image<'_> {
    Image {
        features: "bench derive",
        environment: &[("PRINTK_LOG", "info")],
        ..image(source)
    }
}

/// How much larger the image of `source` is than that of `baseline`, on each core.
fn net_flash(source: &str, baseline: &str) -> Result<[u64; 2]> {
    let [m3, m0] = CORES.map(|core| {
        let size = |source| flash_size(&with_derive(source).build(core)?);
        anyhow::Ok(size(source)? - size(baseline)?)
    });
    Ok([m3?, m0?])
}
