//! `cargo xtask releases`: builds the libraries on the oldest Rust that we support. It runs the tests
//! that depend on the compiler with that Rust, and with nightly.

mod docs_rs;
mod rust;

use anyhow::{Result, ensure};

use self::rust::Rust;
use crate::page::{Page, read_page};
use crate::process::output;
use crate::tools::Tools;

/// The workspace's `rust-version`.
const OLDEST: &str = env!("CARGO_PKG_RUST_VERSION");

/// The tests whose results depend on which impl the compiler selects.
///
/// Each line is a separate run of `cargo test`. The second turns on `debug-fallback`, which Cargo
/// would otherwise turn on for the first too.
const TRAIT_TESTS: [&str; 2] = [
    "--package tests --test assertions --test derive --test derive_decimals --test derive_options --test hex_lists --test values",
    "--package fallback --lib",
];

/// The other tests that a different compiler could break: how the macros parse and expand, the
/// examples of the whole API, and the compile errors.
const EXPANSION_TESTS: [&str; 3] = [
    "--package tests --test conversions --test formats --test fragments --test limits --test lints",
    "--package printk-runtime --package tests --doc",
    "--package ui-tests --test ui -- --skip trybuild_cases",
];

pub fn run(tools: Tools) -> Result<()> {
    check_oldest(&Rust::require(tools, OLDEST)?)?;
    match Rust::from_rustup("nightly")? {
        Some(nightly) => check_next_solver(&nightly).and_then(|()| docs_rs::check(&nightly))?,
        None => println!(
            "SKIPPED: -Znext-solver and the build for docs.rs, since rustup has no nightly Rust"
        ),
    }
    Ok(())
}

fn check_oldest(rust: &Rust) -> Result<()> {
    let greeting = output(&mut rust.cargo("run --locked --example hello"))?;
    let shown = Page(&read_page("README.md")?)
        .block_with("Hello from printk")?
        .replace('\n', "\r\n");
    ensure!(greeting == shown, "the example printed {greeting:?}");
    for arguments in [
        "check --locked --package printk-runtime",
        "check --locked --package printk-runtime --package printk-c --all-features",
        "check --locked --workspace --all-targets",
    ] {
        rust.run(&mut rust.cargo(arguments))?;
    }
    for tests in TRAIT_TESTS.into_iter().chain(EXPANSION_TESTS) {
        rust.run(&mut rust.cargo(&format!("test --locked {tests}")))?;
    }
    println!("the example runs and the tests pass on {}", rust.version);
    Ok(())
}

/// Runs [`TRAIT_TESTS`] with the trait solver that is going to replace today's.
fn check_next_solver(nightly: &Rust) -> Result<()> {
    for tests in TRAIT_TESTS {
        let mut cargo = nightly.cargo(&format!("test --locked {tests}"));
        nightly.run(cargo.env("CARGO_ENCODED_RUSTFLAGS", "-Znext-solver=globally"))?;
    }
    println!("the tests pass with -Znext-solver on {}", nightly.version);
    Ok(())
}
