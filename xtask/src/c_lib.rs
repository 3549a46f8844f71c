//! `cargo xtask c-lib`: the static library and its headers.

use std::env;
use std::path::Path;

use anyhow::Result;

use crate::process::{output, project, read, scratch, write};
use crate::toolchain::{Toolchain, host_cargo};
use crate::tools::{ARM_GCC, Tools};

const HEADERS: [&str; 4] = [
    "printk_stdio.h",
    "rtems/bspIo.h",
    "rtems/print.h",
    "rtems/printer.h",
];

pub fn run(tools: Tools, out: &Path, target: Option<&str>) -> Result<()> {
    build(tools, out, target)?;
    println!(
        "wrote libprintk.a and the folder include in {}",
        out.display()
    );
    Ok(())
}

pub fn build(tools: Tools, out: &Path, target: Option<&str>) -> Result<()> {
    let source = project("printk-c");
    let (mut cargo, products) = if let Some(target) = target {
        let toolchain = Toolchain::new(target);
        let is_arm = target.starts_with("thumb") || target.starts_with("arm");
        let is_default = !names_a_compiler(target, |name| env::var_os(name).is_some());
        let compiler = (is_arm && target.contains("-none-") && is_default).then_some(ARM_GCC);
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

    let headers = HEADERS.map(|name| format!("include/{name}"));
    let headers = headers
        .iter()
        .map(|path| (source.join(path), path.as_str()));
    for (from, to) in headers.chain([(products.join("libprintk_c.a"), "libprintk.a")]) {
        write(&out.join(to), read(&from)?)?;
    }
    Ok(())
}

/// Whether any variable is set by which the `cc` crate picks another compiler for `target`.
fn names_a_compiler(target: &str, is_set: impl Fn(&str) -> bool) -> bool {
    let own = [target.to_owned(), target.replace(['-', '.'], "_")].map(|name| format!("CC_{name}"));
    let general = ["TARGET_CC", "CC", "CROSS_COMPILE"];
    own.iter().map(String::as_str).chain(general).any(is_set)
}

#[cfg(test)]
#[test]
fn a_compiler_may_be_named_in_any_way_that_cc_reads() {
    let is_named_by = |set| names_a_compiler("thumbv8m.main-none-eabi", |name| name == set);
    for set in [
        "CC_thumbv8m.main-none-eabi",
        "CC_thumbv8m_main_none_eabi",
        "TARGET_CC",
        "CC",
    ] {
        assert!(is_named_by(set), "{set}");
    }
    assert!(!is_named_by("CC_thumbv7m_none_eabi"));
}
