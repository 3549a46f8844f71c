//! `printk!` beside `println!`, to a file on this machine.

use std::fs::File;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::contender::Contender;
use super::host_program::{build_program, module};
use super::table::Table;
use crate::process::scratch;

/// Takes turns, so that both meet the same load, and reports the best time of each.
const MAIN: &str = r#"
fn main() {
    let mut best = [f64::MAX; 2];
    for _ in 0..200 {
        for (best, all) in best.iter_mut().zip([ours::first::<{ usize::MAX }>, theirs::first::<{ usize::MAX }>]) {
            let start = std::time::Instant::now();
            all();
            *best = best.min(start.elapsed().as_secs_f64());
        }
    }
    eprint!("{} {}", best[0], best[1]);
}
"#;

pub fn compare() -> Result<String> {
    // Only whole lines: `println!` ends one, and `print!` would leave the rest in its buffer.
    let mut lines = corpus::workload();
    lines.retain(|call| call.format.ends_with('\n'));
    let theirs =
        module("theirs", Contender::CoreFmt, &lines).replace("write!(PeerConsole, ", "print!(");
    let source = format!(
        "use printk_runtime::printk;\n{}{theirs}{MAIN}",
        module("ours", Contender::Printk, &lines)
    );
    let program = build_program("desktop", "", &source)?;
    let file = File::create(scratch("desktop/output"))?;
    let run = Command::new(program).stdout(file).output()?;
    ensure!(run.status.success(), "the desktop program failed");
    let report = String::from_utf8(run.stderr)?;
    let (ours, theirs) = report.split_once(' ').context("no times")?;
    let (ours, theirs): (f64, f64) = (ours.parse()?, theirs.parse()?);

    let mut table = Table::new(&[
        "To a file",
        "Nanoseconds for each line",
        "Ratio to `println!`",
    ]);
    for (title, time) in [("`printk!`", ours), ("`println!`", theirs)] {
        let each = time * 1e9 / lines.len() as f64;
        table.row(
            title,
            [format!("{each:.0}"), format!("{:.2}", time / theirs)],
        );
    }
    Ok(table.finish())
}
