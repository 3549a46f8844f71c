//! Measures release builds with other settings, and the smallest programs.

use anyhow::Result;
use corpus::{Call, Value};

use super::contender::Contender;
use super::cores::CORES;
use super::limits::Figures;
use super::measure::{SIZES, checked_image};
use super::table::{Table, grouped, on_both};
use super::trace::trace;
use crate::board::Board;
use crate::elf::flash_size;
use crate::image::build_example;
use crate::process::project;

const OPT_LEVEL: &str = "CARGO_PROFILE_RELEASE_OPT_LEVEL";
const NO_LTO: (&str, &str) = ("CARGO_PROFILE_RELEASE_LTO", "false");
const SIXTEEN_UNITS: (&str, &str) = ("CARGO_PROFILE_RELEASE_CODEGEN_UNITS", "16");

const SETTINGS: [(&str, &[(&str, &str)]); 3] = [
    ("no LTO, 16 codegen units", &[NO_LTO, SIXTEEN_UNITS]),
    ("`opt-level = \"z\"`", &[(OPT_LEVEL, "z")]),
    ("`opt-level = 3`", &[(OPT_LEVEL, "3")]),
];

/// Cargo's own profile for a release.
const FOR_SPEED: [(&str, &str); 3] = [(OPT_LEVEL, "3"), NO_LTO, SIXTEEN_UNITS];

/// Leaves every crate unoptimised but `core`, which is built as rustup ships it.
const ONLY_CORE: [&str; 3] = [
    "profile.dev.package.'*'.opt-level=0",
    "profile.dev.package.core.opt-level=3",
    "profile.dev.package.core.debug-assertions=false",
];

pub fn settings(own: &mut Figures, workload: &[Call]) -> Result<String> {
    let mut table = Table::new(&[
        "`printk!` with",
        "Flash, 10 calls",
        "Flash, 100 calls",
        "Flash, 1,000 calls",
    ]);
    for (title, environment) in SETTINGS {
        eprintln!("{title}");
        let cells = SIZES.map(|size| {
            let name = format!("printk with {title}, flash at {size} calls");
            flash(&workload[..size], environment)
                .map(|flash| on_both(own.record_both(&name, flash)))
        });
        table.row(title, cells.into_iter().collect::<Result<Vec<_>>>()?);
    }
    Ok(table.finish())
}

/// Measures the first 100 calls in a build that is optimised for speed.
pub fn for_speed(own: &mut Figures, workload: &[Call]) -> Result<String> {
    let mut table = Table::new(&[
        "Cortex-M3 (Cortex-M0)",
        "Instructions, 100 calls",
        "Flash, 100 calls",
    ]);
    let gross = |contender, core| {
        let image = checked_image(contender, core, &workload[..100], &FOR_SPEED)?;
        anyhow::Ok([
            trace(core, &image)?.by_function.values().sum::<u64>(),
            flash_size(&image)?,
        ])
    };
    let [m3, m0] = CORES.map(|core| gross(Contender::Baseline, core));
    let baseline = [m3?, m0?];
    for contender in [Contender::Printk, Contender::Ufmt, Contender::CoreFmt] {
        let [m3, m0] = CORES.map(|core| gross(contender, core));
        let all = [m3?, m0?];
        let cells = [(0, "instructions"), (1, "flash")].map(|(figure, name)| {
            let net = [0, 1].map(|core| all[core][figure] - baseline[core][figure]);
            if contender.is_ours() {
                own.record_both(&format!("printk for speed, {name} at 100 calls"), net);
            }
            on_both(net)
        });
        table.row(contender.title(), cells);
    }
    Ok(table.finish())
}

pub fn small_programs(own: &mut Figures) -> Result<String> {
    let call = |format: &str, arguments, output: &str| Call {
        format: format.to_owned(),
        arguments,
        output: output.to_owned(),
        well_formed: true,
    };
    let number = vec![Value::Integer("u32".to_owned(), 42)];
    let mut table = Table::new(&["Program", "Flash"]);
    let hi = flash(&[call("hi\n", vec![], "hi\n")], &[])?;
    table.row(
        "only `printk!(\"hi\\n\")`",
        [on_both(own.record_both("only text, flash", hi))],
    );
    let number = flash(&[call("%u", number, "42")], &[])?;
    table.row(
        "only `printk!(\"%u\", x)`",
        [on_both(own.record_both("only a number, flash", number))],
    );
    for (title, config) in [
        ("debug build, every dependency optimised", &[][..]),
        ("debug build, only `core` optimised", &ONLY_CORE),
    ] {
        let size = flash_size(&build_example(
            &project("firmware/example"),
            "debug",
            config,
        )?)?;
        own.record(
            &format!("the example's {title}, flash"),
            Board::CortexM3,
            size,
        );
        table.row(
            &format!("all of `firmware/example`, {title}"),
            [grouped(size)],
        );
    }
    Ok(table.finish())
}

/// The net flash of `calls` through `printk!` on each core, built with `environment`.
fn flash(calls: &[Call], environment: &[(&str, &str)]) -> Result<[u64; 2]> {
    let [m3, m0] = CORES.map(|core| {
        let size = |contender| flash_size(&checked_image(contender, core, calls, environment)?);
        anyhow::Ok(size(Contender::Printk)? - size(Contender::Baseline)?)
    });
    Ok([m3?, m0?])
}
