//! Measures the price of each setting of `PRINTK_PIECE`.

use anyhow::Result;
use corpus::{Call, Value};

use super::contender::Contender;
use super::cores::CORES;
use super::limits::Figures;
use super::measure::{WORKLOAD, checked_image};
use super::table::{Table, grouped, on_both};
use super::trace::trace;

const LENGTHS: [usize; 4] = [32, 96, 256, 1024];

/// Makes 99 calls of the workload over RTT, and prints one line that fills the longest piece.
pub fn compare(own: &mut Figures) -> Result<String> {
    let mut table = Table::new(&[
        "Cortex-M3 (Cortex-M0)",
        "Stack",
        "Most instructions in a row with interrupts masked",
    ]);
    for length in LENGTHS {
        let text = "x".repeat(length - "\r\n".len());
        let mut calls = WORKLOAD[..99].to_vec();
        calls.push(Call {
            format: "%s\n".to_owned(),
            output: format!("{text}\n"),
            arguments: vec![Value::Str(text)],
            well_formed: true,
        });
        let setting = length.to_string();
        let [m3, m0] = CORES.map(|core| {
            let image = checked_image(Contender::Rtt, core, &calls, &[("PRINTK_PIECE", &setting)])?;
            trace(core, &image)
        });
        let traces = [m3?, m0?];
        let row = [
            ("stack", traces.each_ref().map(|trace| trace.stack)),
            ("masked", traces.each_ref().map(|trace| trace.masked)),
        ]
        .map(|(name, figures)| own.record_both(&format!("a piece of {length}, {name}"), figures));
        let title = format!("a piece of {} bytes", grouped(length as u64));
        table.row(&title, row.map(on_both));
    }
    Ok(table.finish())
}
