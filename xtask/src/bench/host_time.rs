//! Times `snprintk!`, ufmt and `core::fmt` on this machine's own processor.
//!
//! A count of instructions hides the cost of a branch that the processor cannot predict. A loop
//! over a few calls would hide that cost too, because the processor would learn their branches.

use std::path::Path;
use std::process::Command;

use anyhow::{Result, bail, ensure};

use super::contender::TO_BUFFER;
use super::host_program::{build_program, module};
use super::measure::WORKLOAD;
use super::table::{Table, grouped};
use crate::process::{output, project};

const MAIN: &str = include_str!("host_time.rs.in");

/// The names that [`MAIN`] uses for the modules of the contenders in [`TO_BUFFER`].
const MODULES: [&str; 3] = ["ours", "with_ufmt", "with_core"];

const MANIFEST_END: &str = "ufmt = '0.2'\n[profile.release]\nlto = true\ncodegen-units = 1\n";

pub fn compare() -> Result<String> {
    let mut source = format!(
        "{MAIN}#[path = r\"{}\"] mod peer_slice;\n",
        project("firmware/src/peer_slice.rs").display()
    );
    for (name, contender) in MODULES.into_iter().zip(TO_BUFFER) {
        source += &module(name, contender, &WORKLOAD);
    }
    let program = build_program("host-time", MANIFEST_END, &source)?;
    check_text(&program)?;

    let mut table = Table::new(&[
        "Different calls",
        "`snprintk!`, nanoseconds for each call",
        "Ratio to ufmt",
        "Ratio to `core::fmt`",
    ]);
    for calls in [100, 1000] {
        let report = output(Command::new(&program).arg(calls.to_string()))?;
        let times: Vec<f64> = report.lines().map(str::parse).collect::<Result<_, _>>()?;
        let [ours, ufmt, core_fmt] = times[..] else {
            bail!("expected three times, not {report:?}");
        };
        let ratio = |theirs: f64| format!("{:.2}", ours / theirs);
        let cells = [format!("{ours:.1}"), ratio(ufmt), ratio(core_fmt)];
        table.row(&grouped(calls), cells);
    }
    Ok(table.finish())
}

/// Checks that we print exactly the workload's text, and that a peer differs only in its padding.
fn check_text(program: &Path) -> Result<()> {
    let printed = output(&mut Command::new(program))?;
    let mut texts = printed.split_terminator('\0');
    for contender in TO_BUFFER {
        for call in WORKLOAD.iter() {
            let (text, expected) = (texts.next().unwrap_or_default(), &call.output);
            ensure!(
                text == expected || (!contender.is_exact() && unpadded(text) == unpadded(expected)),
                "{} printed {text:?}, not {expected:?}",
                contender.title()
            );
        }
    }
    Ok(())
}

/// Removes what the libraries disagree about: the padding, and whether zero gets a `0x`.
fn unpadded(text: &str) -> String {
    text.replace("0x", "").replace([' ', '0'], "")
}
