//! Measures what printing adds to the whole application in `firmware/application`.

use std::fs;
use std::path::PathBuf;

use anyhow::Result;
use corpus::with_crs;

use super::limits::Figures;
use super::table::{Table, grouped};
use super::trace::END;
use crate::board::Board;
use crate::elf::flash_size;
use crate::emulator::Emulator;
use crate::process::{output, project};
use crate::toolchain::Toolchain;

const CORE: Board = Board::CortexM0;

pub fn compare(own: &mut Figures, with_peers: bool) -> Result<String> {
    let expected = fs::read_to_string(project("firmware/application/output.expected"))?;
    Emulator::boot(CORE, &build("ready-made-handler show-rtt")?, &[])?
        .expect(&(with_crs(&expected) + END))?;

    let flash = |features| flash_size(&build(features)?);
    let mut table = Table::new(&["Cortex-M0", "Flash, whole image", "Flash added"]);
    let silent = flash("")?;
    let mut row = |title, features| {
        let whole = flash(features)?;
        table.row(title, [whole, whole - silent].map(grouped));
        anyhow::Ok(whole - silent)
    };

    row("No printing", "")?;
    let added = row("This library", "ready-made-handler")?;
    own.record("the application, flash added", CORE, added);
    if with_peers {
        row("defmt, defmt-rtt and panic-probe", "defmt")?;
    }
    let ready_made = row(
        "This library, unwrapping only `Option`s",
        "ready-made-handler only-options",
    )?;
    let own_handler = row(
        "This library, unwrapping only `Option`s, with the application's own panic handler",
        "own-handler only-options",
    )?;
    own.record(
        "the application's own panic handler, flash added",
        CORE,
        own_handler.saturating_sub(ready_made),
    );
    Ok(table.finish())
}

fn build(features: &str) -> Result<PathBuf> {
    let toolchain = Toolchain::from(CORE);
    output(
        toolchain
            .cargo("build", &project("firmware/application"), &[])
            .args(["--release", "--features", features])
            .envs([("DEFMT_LOG", "info"), ("PRINTK_LOG", "info")]),
    )?;
    Ok(toolchain.products("release").join("application"))
}
