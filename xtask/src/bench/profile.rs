//! `cargo xtask profile`: where one contender's instructions and flash go.

use std::cmp::Reverse;

use anyhow::Result;

use super::contender::Contender;
use super::measure::{Bench, Figure, Sample, checked_image};
use super::trace::trace;
use crate::board::Board;
use crate::elf;
use crate::toolchain::Toolchain;
use crate::tools::{ARM_GCC, PICOLIBC, Tools};

#[derive(clap::Args)]
pub struct Options {
    contender: Contender,
    #[arg(long, value_name = "NAME", default_value = "cortex-m3")]
    board: Board,
    /// Start at call N of the workload
    #[arg(long, value_name = "N", default_value = "0")]
    from: usize,
    /// Print only the net flash of this many calls
    #[arg(long, value_name = "N")]
    calls: Option<usize>,
}

pub fn run(
    tools: Tools,
    &Options {
        contender,
        board,
        from,
        calls,
    }: &Options,
) -> Result<()> {
    Toolchain::require_for(tools, &[board], &[ARM_GCC, PICOLIBC])?;
    if let Some(calls) = calls {
        let sample = Sample { first: from, calls };
        let flash = Bench::default().net(contender, board, sample, Figure::Flash)?;
        println!("{}", flash.unwrap_or_default());
        return Ok(());
    }
    let image = checked_image(contender, board, &Sample::of_100(from).calls(), &[])?;
    let trace = trace(board, &image)?;
    let (mut rows, mut call_sites) = (Vec::new(), (0, 0, "the 100 call sites".to_owned()));
    for (name, size) in elf::functions(&image)? {
        let instructions = trace.by_function.get(&name).copied().unwrap_or(0);
        let name = format!("{:#}", rustc_demangle::demangle(&name));
        if name.contains("::call_") && name.starts_with("bench::calls") || name.starts_with("call_")
        {
            call_sites = (
                call_sites.0 + instructions,
                call_sites.1 + size,
                call_sites.2,
            );
        } else if instructions != 0 || name.contains("printk_runtime") {
            rows.push((instructions, size, name));
        }
    }
    rows.push(call_sites);
    rows.sort_by_key(|row| Reverse(row.0));
    let total = (trace.by_function.values().sum(), elf::flash_size(&image)?);
    rows.push((
        total.0,
        total.1,
        format!("in all, with {} bytes of stack", trace.stack),
    ));
    println!("instructions  bytes");
    for (instructions, size, name) in rows {
        println!("{instructions:12} {size:6}  {name}");
    }
    Ok(())
}
