//! `cargo xtask bench`. `docs/performance.md` has the method.

mod measure;
pub mod source;
mod trace;

use anyhow::Result;
use corpus::{Call, with_crs};

use crate::board::Board;
use crate::image::Image;
use crate::tools::Tools;
use source::Contender;

/// The byte that the image sends last.
const END: &str = "\x04";

#[derive(clap::Args)]
pub struct Options {
    #[arg(long)]
    only: Vec<String>,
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

pub fn expected_output(calls: &[Call]) -> String {
    calls
        .iter()
        .map(|call| with_crs(&call.output))
        .collect::<String>()
        + END
}

pub fn run(_: Tools, o: &Options) -> Result<()> {
    let all = [
        Contender::Floor,
        Contender::CoreFmt,
        Contender::Ufmt,
        Contender::Vprintk,
        Contender::Printk,
    ];
    let cs: Vec<_> = all
        .into_iter()
        .filter(|c| o.only.is_empty() || o.only.iter().any(|n| c.title().trim_matches('`') == n))
        .collect();
    for board in [Board::CortexM3, Board::CortexM0] {
        for (c, f) in measure::contenders(board, &corpus::workload(), &cs)? {
            println!(
                "{} {} {} {} {:?}",
                board.recipe().title,
                c.title(),
                f.instructions,
                f.stack,
                f.flash
            );
        }
    }
    Ok(())
}
