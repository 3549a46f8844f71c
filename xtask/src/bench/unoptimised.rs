//! Measures flash and stack in Cargo's `dev` profile, and the settings that reduce them.

use anyhow::Result;

use super::contender::Contender;
use super::limits::Figures;
use super::measure::{WORKLOAD, checked_image_with};
use super::table::{Table, grouped};
use super::trace::trace;
use crate::board::Board;
use crate::elf::flash_size;
use crate::image::Profile;

const CORE: Board = Board::CortexM3;

/// Debian's Rust builds the standard crates from source with the program's profile. These settings
/// optimise them, as in the copies that rustup installs.
const STANDARD_CRATES: [&str; 6] = [
    "profile.dev.package.core.opt-level=3",
    "profile.dev.package.core.debug-assertions=false",
    "profile.dev.package.core.debug=false",
    "profile.dev.package.compiler_builtins.opt-level=3",
    "profile.dev.package.compiler_builtins.debug-assertions=false",
    "profile.dev.package.compiler_builtins.debug=false",
];

/// A title, and what the row adds to Cargo's default `dev` profile.
const PROFILES: [(&str, &[&str]); 3] = [
    ("Cargo's default", &[]),
    (
        "`opt-level = \"s\"` for `printk-runtime` only",
        &["profile.dev.package.printk-runtime.opt-level='s'"],
    ),
    (
        "`opt-level = 1` for every crate",
        &["profile.dev.opt-level=1"],
    ),
];

pub fn compare(own: &mut Figures, with_peers: bool) -> Result<String> {
    let mut table = Table::new(&[
        "`dev` profile, Cortex-M3, 100 calls",
        "Flash, `printk!`",
        "Flash, `core::fmt`",
        "Stack, `printk!`",
        "Stack, `core::fmt`",
    ]);
    for (title, settings) in PROFILES {
        eprintln!("{title}");
        let settings = [&STANDARD_CRATES, settings].concat();
        let build = |contender| {
            checked_image_with(
                Profile::Dev(&settings),
                contender,
                CORE,
                &WORKLOAD[..100],
                &[],
            )
        };
        let baseline = flash_size(&build(Contender::Baseline)?)?;
        let flash_and_stack = |contender| {
            let image = build(contender)?;
            anyhow::Ok([flash_size(&image)? - baseline, trace(CORE, &image)?.stack])
        };
        let [flash, stack] = flash_and_stack(Contender::Printk)?;
        own.record(&format!("dev profile, {title}, flash"), CORE, flash);
        own.record(&format!("dev profile, {title}, stack"), CORE, stack);
        let [peer_flash, peer_stack] = if with_peers {
            flash_and_stack(Contender::CoreFmt)?.map(grouped)
        } else {
            Default::default()
        };
        table.row(
            title,
            [grouped(flash), peer_flash, grouped(stack), peer_stack],
        );
    }
    Ok(table.finish())
}
