//! Builds and runs the contenders on one core.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use corpus::Call;

use super::source::Contender;
use super::trace::{Cost, trace};
use super::{expected_output, image};
use crate::board::Board;
use crate::elf::flash_size;
use crate::emulator::{Emulator, compare};
use crate::image::Image;
use crate::process::output;

/// The numbers of calls in the images.
pub const SIZES: [usize; 3] = [10, 100, 1000];

/// The image that is traced.
const TRACED: usize = 100;

/// One contender's results, net of the image without the prints.
#[derive(Clone, Copy)]
pub struct Figures {
    pub instructions: u64,
    pub stack: u64,
    /// For each of [`SIZES`].
    pub flash: [u64; 3],
}

/// The figures of every contender on one core.
pub type Results = BTreeMap<Contender, Figures>;

pub fn contenders(board: Board, workload: &[Call]) -> Result<Results> {
    use Contender::{CoreFmt, Floor, Printk, Ufmt, Vprintk};
    let baseline = gross(board, workload, Contender::Baseline)?;
    let net = |contender: Contender| {
        let mut figures = gross(board, workload, contender).context(contender.title())?;
        figures.instructions -= baseline.instructions;
        for (flash, without_prints) in figures.flash.iter_mut().zip(baseline.flash) {
            *flash -= without_prints;
        }
        Ok((contender, figures))
    };
    [Printk, Vprintk, CoreFmt, Ufmt, Floor]
        .map(net)
        .into_iter()
        .collect()
}

fn gross(board: Board, workload: &[Call], contender: Contender) -> Result<Figures> {
    eprintln!("{}: {}", board.recipe().title, contender.title());
    let (mut flash, mut cost) = ([0; 3], None);
    for (flash, size) in flash.iter_mut().zip(SIZES) {
        let calls = &workload[..size];
        let elf = image(&contender.source(calls)).build(board)?;
        *flash = flash_size(&elf)?;
        let printed = if size == TRACED {
            let (traced, printed) = trace(board, &elf)?;
            cost = Some(traced);
            printed
        } else {
            Emulator::boot(board, &elf, &[])?.read_through(super::END)?
        };
        // The peers differ from RTEMS in small ways, such as a null pointer's `0x`.
        if matches!(
            contender,
            Contender::Printk | Contender::Vprintk | Contender::Floor
        ) {
            compare(&printed, &expected_output(calls))?;
        }
    }
    let Cost {
        instructions,
        stack,
    } = cost.context("no image was traced")?;
    Ok(Figures {
        instructions,
        stack,
        flash,
    })
}

/// The net flash of `calls` through `printk!`, built with `environment`, once its output is checked.
pub fn printk_flash(board: Board, calls: &[Call], environment: &[(&str, &str)]) -> Result<u64> {
    let build = |contender: Contender| {
        let source = contender.source(calls);
        Image {
            environment,
            ..image(&source)
        }
        .build(board)
    };
    let without_prints = flash_size(&build(Contender::Baseline)?)?;
    let elf = build(Contender::Printk)?;
    Emulator::boot(board, &elf, &[])?.expect(&expected_output(calls))?;
    Ok(flash_size(&elf)? - without_prints)
}

/// The shortest of five runs of `cargo check` on the image, with its dependencies already checked.
pub fn check_time(contender: Contender, calls: &[Call]) -> Result<Duration> {
    let source = contender.source(calls);
    let mut shortest = Duration::MAX;
    // The first run also checks the dependencies, so it is never the shortest.
    for run in 0..=5 {
        let changed = format!("{source}// {run}\n");
        let mut check = image(&changed).cargo("check", Board::CortexM3)?;
        let start = Instant::now();
        output(&mut check)?;
        shortest = shortest.min(start.elapsed());
    }
    Ok(shortest)
}
