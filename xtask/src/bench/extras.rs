//! Other build settings, the smallest programs, and compile time.

use anyhow::{Result, ensure};
use corpus::{Call, Value};

use super::CORES;
use super::measure::{SIZES, check_time, printk_flash};
use super::source::Contender;
use super::table::{Table, grouped, on_both};
use crate::elf::flash_size;
use crate::image::build_example;
use crate::process::project;

const OPT_LEVEL: &str = "CARGO_PROFILE_RELEASE_OPT_LEVEL";

const SETTINGS: [(&str, &[(&str, &str)]); 3] = [
    (
        "no LTO, 16 codegen units",
        &[
            ("CARGO_PROFILE_RELEASE_LTO", "false"),
            ("CARGO_PROFILE_RELEASE_CODEGEN_UNITS", "16"),
        ],
    ),
    ("`opt-level = \"z\"`", &[(OPT_LEVEL, "z")]),
    ("`opt-level = 3`", &[(OPT_LEVEL, "3")]),
];

/// Leaves every crate unoptimised but `core`, which is built as rustup ships it.
const ONLY_CORE: [&str; 3] = [
    "profile.dev.package.'*'.opt-level=0",
    "profile.dev.package.core.opt-level=3",
    "profile.dev.package.core.debug-assertions=false",
];

pub fn settings(workload: &[Call]) -> Result<String> {
    let mut table = Table::new(&["`printk!` with", "Flash, 10", "Flash, 100", "Flash, 1,000"]);
    for (title, environment) in SETTINGS {
        eprintln!("{title}");
        let cells = SIZES.map(|size| flash_on_both(&workload[..size], environment));
        table.row(title, cells.into_iter().collect::<Result<Vec<_>>>()?);
    }
    Ok(table.finish())
}

pub fn small_programs() -> Result<String> {
    let call = |format: &str, arguments, output: &str| Call {
        format: format.to_owned(),
        arguments,
        output: output.to_owned(),
        well_formed: true,
    };
    let number = vec![Value::Integer("u32".to_owned(), 42)];
    let mut table = Table::new(&["Program", "Flash"]);
    table.row(
        "only `printk!(\"hi\\n\")`",
        [flash_on_both(&[call("hi\n", vec![], "hi\n")], &[])?],
    );
    table.row(
        "only `printk!(\"%u\", x)`",
        [flash_on_both(&[call("%u", number, "42")], &[])?],
    );
    for (title, config) in [
        ("debug build", &[][..]),
        ("debug build, only `core` optimised", &ONLY_CORE),
    ] {
        let size = flash_size(&build_example(
            &project("firmware/example"),
            "debug",
            config,
        )?)?;
        ensure!(
            size <= 32 * 1024,
            "the example's {title} takes {size} bytes"
        );
        table.row(
            &format!("all of `firmware/example`, {title}"),
            [grouped(size)],
        );
    }
    Ok(table.finish())
}

pub fn compile_time(workload: &[Call]) -> Result<String> {
    eprintln!("cargo check");
    let tenfold: Vec<_> = workload
        .iter()
        .cycle()
        .take(10 * workload.len())
        .cloned()
        .collect();
    let seconds = |contender, calls| check_time(contender, calls).map(|time| time.as_secs_f64());
    let ufmt = seconds(Contender::Ufmt, workload)?;
    let mut table = Table::new(&["`cargo check`", "Seconds", "Share of ufmt's 1,000"]);
    let mut row = |contender: Contender, calls: usize, time: f64| {
        let title = format!("{}, {} calls", contender.title(), grouped(calls as u64));
        table.row(
            &title,
            [format!("{time:.2}"), format!("{:.2}", time / ufmt)],
        );
    };
    row(Contender::Ufmt, workload.len(), ufmt);
    for (contender, calls) in [
        (Contender::CoreFmt, workload),
        (Contender::Baseline, workload),
        (Contender::Printk, workload),
        (Contender::Printk, &tenfold),
    ] {
        row(contender, calls.len(), seconds(contender, calls)?);
    }
    Ok(table.finish())
}

fn flash_on_both(calls: &[Call], environment: &[(&str, &str)]) -> Result<String> {
    let [m3, m0] = CORES.map(|core| printk_flash(core, calls, environment));
    Ok(on_both([m3?, m0?]))
}
