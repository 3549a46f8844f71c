//! Builds the programs that are timed on this machine.

use std::fmt::Write;
use std::path::PathBuf;

use anyhow::Result;
use corpus::Call;

use super::contender::Contender;
use crate::process::{output, project, scratch, write};
use crate::toolchain::host_cargo;

/// Returns the source of a module that has a function for each call, and lists them in `CALLS`.
///
/// The module's function `first::<N>` makes the first `N` calls. It calls them directly, because the
/// processor would mispredict calls through the list, and that would add to every contender's time.
pub fn module(name: &str, contender: Contender, calls: &[Call]) -> String {
    let (mut listed, mut called, mut functions) = (String::new(), String::new(), String::new());
    for (index, call) in calls.iter().enumerate() {
        _ = write!(listed, "call_{index}, ");
        _ = write!(called, "if N > {index} {{ call_{index}(); }}");
        functions += &contender.function(index, call);
    }
    format!(
        "mod {name} {{ use super::*; pub static CALLS: &[fn()] = &[{listed}];\n\
         pub fn first<const N: usize>() {{ {called} }}\n{functions} }}\n"
    )
}

/// Builds `source` with Cargo's `release` profile, and returns the program. `manifest_end` follows
/// the dependency on this library in the program's `Cargo.toml`.
pub fn build_program(name: &str, manifest_end: &str, source: &str) -> Result<PathBuf> {
    let package = scratch(name);
    let manifest = format!(
        "[workspace]\n[package]\nname = '{name}'\nedition = '2024'\n\
         [dependencies]\nprintk-runtime.path = '{}'\n{manifest_end}",
        project("printk-runtime").display()
    );
    write(&package.join("Cargo.toml"), manifest)?;
    write(&package.join("src/main.rs"), source)?;
    output(host_cargo("build", &package).arg("--release"))?;
    Ok(scratch("host/release").join(name))
}
