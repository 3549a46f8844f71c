//! Checks the output of `firmware/src/bin/interrupts.rs`, whose parts are set off by `~`.

use anyhow::{Context, Result, bail, ensure};

use crate::board::Board;
use crate::emulator::{Emulator, compare};
use crate::image::Image;

pub fn image(features: &str) -> Image<'_> {
    Image::new("interrupts", features)
}

pub fn check(features: &str) -> Result<()> {
    let image = image(features).build(Board::CortexM3)?;
    // Time is counted in instructions, so the ticks land in the same places on any machine.
    let mut emulator = Emulator::boot(Board::CortexM3, &image, &["-icount", "shift=5"])?;
    let output = emulator.read_through("done\r\n")?;
    let parts: Vec<_> = output.split('~').collect();
    let [
        plain,
        plain_ticks,
        atomic,
        atomic_ticks,
        queued,
        queued_ticks,
        drained,
        totals,
    ] = parts[..]
    else {
        bail!("not eight parts: {output}");
    };
    let cuts = count_cut_lines(plain, plain_ticks.parse()?).context("printk!")?;
    ensure!(cuts > 0, "no tick fell inside a line of printk!");
    let cuts = count_cut_lines(atomic, atomic_ticks.parse()?).context("printk_atomic!")?;
    ensure!(
        cuts == 0,
        "{cuts} ticks fell inside a line of printk_atomic!"
    );
    let cuts = count_cut_lines(queued, queued_ticks.parse()?).context("into a ring")?;
    ensure!(
        (cuts == 0) == features.contains("blocks"),
        "{cuts} ticks fell inside a line in the ring"
    );
    check_ring(drained, totals)
}

/// Checks that `output` is every line and every tick, and counts the ticks inside a line.
fn count_cut_lines(output: &str, ticks: usize) -> Result<usize> {
    ensure!(ticks >= 20, "only {ticks} ticks");
    let (mut lines, mut rest, mut cuts) = (String::new(), output, 0);
    for tick in 0..ticks {
        let around = rest.split_once(&format!("<{tick}>"));
        let (before, after) = around.with_context(|| format!("tick {tick} is missing"))?;
        lines += before;
        cuts += usize::from(!lines.is_empty() && !lines.ends_with('\n'));
        rest = after;
    }
    let line = |number| format!("line {number:03} of the main loop\r\n");
    compare(&(lines + rest), &(0..200).map(line).collect::<String>())?;
    Ok(cuts)
}

fn check_ring(drained: &str, totals: &str) -> Result<()> {
    let total = |name: &str| -> Result<usize> {
        let line = totals.lines().find_map(|line| line.strip_prefix(name));
        Ok(line
            .with_context(|| format!("no total {name}"))?
            .trim()
            .parse()?)
    };
    let (produced, lost, arrived) = (total("produced")?, total("lost")?, drained.len());
    ensure!(
        lost > 0 && arrived > 0,
        "the ring was not put to the test: {totals}"
    );
    ensure!(
        produced == arrived + lost,
        "{produced} bytes, {arrived} arrived, {lost} lost"
    );
    ensure!(
        total("interrupted")? > 0,
        "no tick got in while the ring drained"
    );
    ensure!(total("dropped")? == 0, "the device dropped bytes");
    Ok(())
}
