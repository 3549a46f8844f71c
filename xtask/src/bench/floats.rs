//! Measures the instructions and the stack that printing one float takes.

use anyhow::{Result, ensure};

use super::cores::CORES;
use super::limits::Figures;
use super::measure::image;
use super::table::{Table, on_both};
use super::trace::{END, trace};
use crate::board::Board;
use crate::emulator::Emulator;

/// One row of the table.
struct Case {
    title: &'static str,
    type_name: &'static str,
    values: Vec<f64>,
    decimals: u8,
}

/// What a program printed, and its cost for each value.
struct Run {
    text: String,
    instructions: u64,
    stack: u64,
}

pub fn compare(own: &mut Figures) -> Result<String> {
    let mut table = Table::new(&[
        "Cortex-M3 (Cortex-M0)",
        "Instructions, `Rounded`",
        "Instructions, `core::fmt`",
        "Stack, `Rounded`",
        "Stack, `core::fmt`",
    ]);
    for case in cases() {
        let Case {
            title, decimals, ..
        } = case;
        eprintln!("{title}");
        let on_each_core = |statement: &str| {
            let [m3, m0] = CORES.map(|core| run(&case, statement, core));
            anyhow::Ok([m3?, m0?])
        };
        let silent = on_each_core("black_box(value);")?;
        let ours = on_each_core(&format!(
            r#"printk!("%d", printk_runtime::Rounded(value, {decimals}));"#
        ))?;
        let theirs = on_each_core(&format!(
            r#"let _ = write!(PeerConsole, "{{value:.{decimals}}}");"#
        ))?;
        for (Run { text: ours, .. }, Run { text: theirs, .. }) in ours.iter().zip(&theirs) {
            ensure!(
                ours == theirs,
                "{title}: we print {ours}, and `core::fmt` {theirs}"
            );
        }
        let instructions = |runs: &[Run; 2]| {
            [0, 1].map(|core| runs[core].instructions - silent[core].instructions)
        };
        let stack = |runs: &[Run; 2]| runs.each_ref().map(|run| run.stack);
        let cells = [
            own.record_both(&format!("{title}, instructions"), instructions(&ours)),
            instructions(&theirs),
            own.record_both(&format!("{title}, stack"), stack(&ours)),
            stack(&theirs),
        ];
        table.row(title, cells.map(on_both));
    }
    Ok(table.finish())
}

fn cases() -> [Case; 5] {
    // A sine gives values that are spread over the range, and that use all their bits.
    let readings = || (1..=50).map(|step| 100.0 * f64::from(step).sin()).collect();
    let case = |title, type_name, values, decimals| Case {
        title,
        type_name,
        values,
        decimals,
    };
    [
        case(
            "an `f32` from -100 to 100, 2 decimals",
            "f32",
            readings(),
            2,
        ),
        case(
            "an `f64` from -100 to 100, 2 decimals",
            "f64",
            readings(),
            2,
        ),
        case("the `f64` 0.0, 2 decimals", "f64", vec![0.0], 2),
        case("`f64::MAX`, 2 decimals", "f64", vec![f64::MAX], 2),
        case(
            "the `f64` 2.3e-308, 255 decimals",
            "f64",
            vec![2.3e-308],
            255,
        ),
    ]
}

/// Runs `statement` for each `value` of the case.
fn run(case: &Case, statement: &str, core: Board) -> Result<Run> {
    let Case {
        type_name, values, ..
    } = case;
    let source = format!(
        "pub fn set_up() {{ set_output_char(Some(black_box(hook))); }}
        #[inline(never)] fn print(value: {type_name}) {{ {statement} }}
        pub fn all() {{ for &value in black_box(&{values:?}) {{ print(value); }} }}"
    );
    let image = image(&source).build(core)?;
    let trace = trace(core, &image)?;
    Ok(Run {
        text: Emulator::boot(core, &image, &[])?.read_through(END)?,
        instructions: trace.by_function.values().sum::<u64>() / values.len() as u64,
        stack: trace.stack,
    })
}
