//! Builds and runs the contenders, once each.

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::{Context, Result};
use corpus::{Call, with_crs};

use super::c_source::c_source;
use super::contender::{Contender, TO_HOOK};
use super::trace::{END, Trace, trace};
use crate::board::Board;
use crate::elf::flash_size;
use crate::emulator::Emulator;
use crate::image::Image;
use crate::process::{scratch, write};

pub const CORES: [Board; 2] = [Board::CortexM3, Board::CortexM0];

/// The numbers of calls in the images.
pub const SIZES: [usize; 3] = [10, 100, 1000];

/// Some calls of the workload, which wraps around.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sample {
    pub first: usize,
    pub calls: usize,
}

impl Sample {
    pub fn hundred(first: usize) -> Self {
        Self { first, calls: 100 }
    }

    pub fn calls(self) -> Vec<Call> {
        let workload = corpus::workload().into_iter().cycle();
        workload.skip(self.first).take(self.calls).collect()
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Figure {
    Instructions,
    Stack,
    Flash,
}

impl Figure {
    pub fn name(self) -> &'static str {
        match self {
            Self::Instructions => "instructions",
            Self::Stack => "stack",
            Self::Flash => "flash",
        }
    }
}

/// The gross figures so far.
#[derive(Default)]
pub struct Bench(BTreeMap<(Contender, Board, Sample, Figure), u64>);

impl Bench {
    /// A figure net of the image without the prints. `None` for a recorded peer that lacks it.
    pub fn net(
        &mut self,
        contender: Contender,
        core: Board,
        sample: Sample,
        figure: Figure,
    ) -> Result<Option<u64>> {
        if let Some(peer) = contender.recorded_as() {
            let target = core.recipe().target;
            return Ok(corpus::recorded(
                peer,
                target,
                sample.first,
                sample.calls,
                figure.name(),
            ));
        }
        let without_prints = match figure {
            Figure::Stack => 0,
            _ => self.gross(contender.baseline(), core, sample, figure)?,
        };
        Ok(Some(
            self.gross(contender, core, sample, figure)? - without_prints,
        ))
    }

    fn gross(
        &mut self,
        contender: Contender,
        core: Board,
        sample: Sample,
        figure: Figure,
    ) -> Result<u64> {
        let key = |figure| (contender, core, sample, figure);
        if !self.0.contains_key(&key(figure)) {
            let Sample { first, calls } = sample;
            let title = format!(
                "{}: {}, {calls} calls from {first}",
                core.recipe().title,
                contender.title()
            );
            eprintln!("{title}");
            let image = checked_image(contender, core, &sample.calls(), &[]).context(title)?;
            self.0.insert(key(Figure::Flash), flash_size(&image)?);
            if sample == Sample::hundred(first) {
                let Trace { by_function, stack } = trace(core, &image)?;
                self.0
                    .insert(key(Figure::Instructions), by_function.values().sum());
                self.0.insert(key(Figure::Stack), stack);
            }
        }
        self.0
            .get(&key(figure))
            .copied()
            .context("only a hundred calls are traced")
    }
}

/// Builds the image to measure, having checked what the contender prints.
pub fn checked_image(
    contender: Contender,
    core: Board,
    calls: &[Call],
    environment: &[(&str, &str)],
) -> Result<PathBuf> {
    let c_path = scratch("generated/bench.c");
    write(&c_path, c_source(contender, calls))?;
    let c_path = c_path.to_string_lossy();
    let environment = &[environment, &[("GENERATED_C", &c_path)]].concat();
    let build = |shows| {
        let source = contender.source(calls, shows);
        let features = contender.features();
        Image {
            features,
            environment,
            ..image(&source)
        }
        .build(core)
    };
    let shown = build(contender.is_exact())?;
    if !contender.is_exact() {
        return Ok(shown);
    }
    let expected: String = calls.iter().map(|call| with_crs(&call.output)).collect();
    Emulator::boot(core, &shown, &[])?.expect(&(expected + END))?;
    if TO_HOOK.contains(&contender) {
        Ok(shown)
    } else {
        build(false)
    }
}

pub fn image(calls: &str) -> Image<'_> {
    Image {
        name: "bench",
        features: "bench",
        calls,
        // Merging would let calls that happen to be alike share their code.
        rustflags: &["-Zmerge-functions=disabled"],
        environment: &[],
    }
}
