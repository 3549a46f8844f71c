//! `cargo xtask c-lib`: the static library and its header.

use std::path::Path;

use anyhow::Result;

use crate::process::{output, project, read, scratch, write};
use crate::toolchain::{Toolchain, host_cargo};
use crate::tools::{ARM_GCC, Tools};

const HEADER: &str = "include/rtems/bspIo.h";

pub fn run(tools: Tools, out: &Path, target: Option<&str>) -> Result<()> {
    let source = project("printk-c");
    let (mut cargo, products) = if let Some(target) = target {
        let toolchain = Toolchain::new(target);
        let compiler = target.starts_with("thumb").then_some(ARM_GCC);
        Toolchain::require(tools, std::slice::from_ref(&toolchain), compiler.as_slice())?;
        (
            toolchain.cargo("rustc", &source, &[]),
            toolchain.products("c-lib"),
        )
    } else {
        (host_cargo("rustc", &source), scratch("host/c-lib"))
    };
    // Nothing reaches the panic handler, but a library without `std` must have one.
    cargo.args(
        "--profile c-lib --crate-type staticlib --features printk-runtime/panic-handler".split(' '),
    );
    output(&mut cargo)?;

    for (from, to) in [
        (products.join("libprintk_c.a"), "libprintk.a"),
        (source.join(HEADER), HEADER),
    ] {
        write(&out.join(to), read(&from)?)?;
        println!("wrote {}", out.join(to).display());
    }
    Ok(())
}
