//! Builds and runs the contenders, once each.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::LazyLock;

use anyhow::{Context, Result};
use corpus::Call;

use super::c_source::c_source;
use super::contender::Contender;
use super::cores::CORES;
use super::limits::Figures;
use super::trace::{END, Trace, trace};
use crate::board::Board;
use crate::elf::flash_size;
use crate::emulator::Emulator;
use crate::image::{Image, Profile};
use crate::process::{scratch, write};

/// The numbers of calls in the images.
pub const SIZES: [usize; 3] = [10, 100, 1000];

/// Parsed once, because every image needs it.
pub static WORKLOAD: LazyLock<Vec<Call>> = LazyLock::new(corpus::workload);

/// What the loggers read at compile time.
const LOGGERS: [(&str, &str); 3] = [
    ("DEFMT_RTT_BUFFER_SIZE", "8192"),
    ("DEFMT_LOG", "info"),
    ("PRINTK_LOG", "info"),
];

/// Consecutive calls of the workload. After the last call comes the first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sample {
    pub first: usize,
    pub calls: usize,
}

impl Sample {
    pub fn of_100(first: usize) -> Self {
        Self { first, calls: 100 }
    }

    pub fn calls(self) -> Vec<Call> {
        let workload = WORKLOAD.iter().cycle();
        workload
            .skip(self.first)
            .take(self.calls)
            .cloned()
            .collect()
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Figure {
    Instructions,
    Stack,
    Flash,
    /// The longest run of instructions with interrupts masked.
    Masked,
}

impl Figure {
    pub fn name(self) -> &'static str {
        match self {
            Self::Instructions => "instructions",
            Self::Stack => "stack",
            Self::Flash => "flash",
            Self::Masked => "masked",
        }
    }
}

#[derive(Default)]
pub struct Bench {
    gross: BTreeMap<(Contender, Board, Sample, Figure), u64>,
    /// Our published figures, each of which has a limit.
    pub own: Figures,
}

impl Bench {
    /// Returns a figure less that of the image without prints, or `None` if the contender has no
    /// such figure on this core.
    pub fn net(
        &mut self,
        contender: Contender,
        core: Board,
        sample: Sample,
        figure: Figure,
    ) -> Result<Option<u64>> {
        if !contender.runs_on(core) || (figure == Figure::Masked && !CORES.contains(&core)) {
            return Ok(None);
        }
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
            Figure::Stack | Figure::Masked => 0,
            _ => self.gross(contender.baseline(), core, sample, figure)?,
        };
        let net = self.gross(contender, core, sample, figure)? - without_prints;
        if contender.is_ours() && sample.first == 0 {
            let name = format!(
                "{}, {} at {} calls",
                contender.name(),
                figure.name(),
                sample.calls
            );
            self.own.record(&name, core, net);
        }
        Ok(Some(net))
    }

    fn gross(
        &mut self,
        contender: Contender,
        core: Board,
        sample: Sample,
        figure: Figure,
    ) -> Result<u64> {
        let key = |figure| (contender, core, sample, figure);
        if !self.gross.contains_key(&key(figure)) {
            let Sample { first, calls } = sample;
            let title = format!(
                "{}: {}, {calls} calls from {first}",
                core.recipe().title,
                contender.title()
            );
            eprintln!("{title}");
            let image = checked_image(contender, core, &sample.calls(), &[]).context(title)?;
            self.gross.insert(key(Figure::Flash), flash_size(&image)?);
            if sample == Sample::of_100(first) {
                let Trace {
                    by_function,
                    stack,
                    masked,
                } = trace(core, &image)?;
                self.gross
                    .insert(key(Figure::Instructions), by_function.values().sum());
                self.gross.insert(key(Figure::Stack), stack);
                self.gross.insert(key(Figure::Masked), masked);
            }
        }
        self.gross
            .get(&key(figure))
            .copied()
            .context("only samples of 100 calls are traced")
    }
}

/// Builds the image to measure, having checked what the contender prints.
pub fn checked_image(
    contender: Contender,
    core: Board,
    calls: &[Call],
    environment: &[(&str, &str)],
) -> Result<PathBuf> {
    checked_image_with(Profile::Release, contender, core, calls, environment)
}

/// Does the same as [`checked_image`] with any profile.
pub fn checked_image_with(
    profile: Profile<'_>,
    contender: Contender,
    core: Board,
    calls: &[Call],
    environment: &[(&str, &str)],
) -> Result<PathBuf> {
    let c_path = scratch("generated/bench.c");
    write(&c_path, c_source(contender, calls))?;
    let c_path = c_path.to_string_lossy();
    let environment = &[environment, &[("GENERATED_C", &c_path)], &LOGGERS].concat();
    let build = |shows| {
        let source = contender.source(calls, shows);
        let features = contender.features();
        Image {
            features,
            environment,
            profile,
            ..image(&source)
        }
        .build(core)
    };
    // With no probe to empty it, RTT's buffer holds the output of only about 100 calls.
    let is_checked =
        contender.is_exact() && (contender.without_level() != Contender::Rtt || calls.len() <= 100);
    let shown = build(is_checked)?;
    if !is_checked {
        return Ok(shown);
    }
    let expected = expected_output(contender, calls);
    Emulator::boot(core, &shown, &[])?.expect(&(expected + END))?;
    if contender.is_silent() {
        build(false)
    } else {
        Ok(shown)
    }
}

fn expected_output(contender: Contender, calls: &[Call]) -> String {
    let output = |(index, call)| contender.output(index, call);
    calls.iter().enumerate().map(output).collect()
}

/// The bytes that a probe would read after `calls`.
pub fn bytes_on_the_wire(contender: Contender, calls: &[Call]) -> Result<u64> {
    if contender.is_exact() {
        return Ok(expected_output(contender, calls).len() as u64);
    }
    let source = contender.source(calls, true);
    let (features, environment) = (contender.features(), &LOGGERS);
    let shown = Image {
        features,
        environment,
        ..image(&source)
    }
    .build(CORES[0])?;
    let length = Emulator::boot(CORES[0], &shown, &[])?.read_through(END)?;
    Ok(length.trim_end_matches(END).parse()?)
}

pub fn image(calls: &str) -> Image<'_> {
    Image {
        calls,
        // Merging would let calls that happen to be alike share their code.
        rustflags: &["-Zmerge-functions=disabled"],
        ..Image::new("bench", "bench")
    }
}
