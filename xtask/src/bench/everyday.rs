//! What a level adds to a line, and what a derived type costs.

use anyhow::{Result, ensure};
use corpus::Call;

use super::contender::Contender;
use super::cores::CORES;
use super::limits::Figures;
use super::measure::{SIZES, checked_image, image};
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

/// Compares the workload as whole lines, with and without a level.
pub fn levels(own: &mut Figures, workload: &[Call]) -> Result<String> {
    let mut lines = workload.to_vec();
    for line in lines.iter_mut().filter(|line| !line.format.ends_with('\n')) {
        line.format.push('\n');
        line.output.push('\n');
    }
    let flash = |contender, calls: usize| {
        let [m3, m0] =
            CORES.map(|core| flash_size(&checked_image(contender, core, &lines[..calls], &[])?));
        anyhow::Ok([m3?, m0?])
    };
    let baselines = SIZES.map(|calls| flash(Contender::Baseline, calls));
    let baselines = baselines.into_iter().collect::<Result<Vec<_>>>()?;
    let mut table = Table::new(&[
        "Cortex-M3 (Cortex-M0)",
        "Flash, 10 calls",
        "Flash, 100 calls",
        "Flash, 1,000 calls",
    ]);
    for (contender, name) in [
        (Contender::Printk, "printk!"),
        (Contender::InfoToHook, "pr_info!"),
    ] {
        let mut cells = Vec::new();
        for (calls, baseline) in SIZES.into_iter().zip(&baselines) {
            let all = flash(contender, calls)?;
            let net = [0, 1].map(|core| all[core] - baseline[core]);
            let name = format!("{name} of lines, flash at {calls} calls");
            cells.push(on_both(own.record_both(&name, net)));
        }
        table.row(contender.title(), cells);
    }
    Ok(table.finish())
}

/// Compares one driver's types in a program with no other print, and in a program with 100.
pub fn derives(own: &mut Figures, workload: &[Call]) -> Result<String> {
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
