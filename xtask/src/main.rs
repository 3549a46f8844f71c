//! `cargo xtask`: everything that needs more than a host compiler.

#![allow(clippy::format_collect, reason = "clearer, and the strings are small")]

mod bench;
mod board;
mod c_lib;
mod cores;
mod elf;
mod emulator;
mod image;
mod lint;
mod no_panic;
mod package;
mod page;
mod process;
mod qemu;
mod releases;
mod rtems;
mod rtt_layout;
mod sysroot;
mod toolchain;
mod tools;

use std::path::PathBuf;

use anyhow::Result;
use clap::{Parser, Subcommand};

use crate::tools::Tools;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about)]
struct Options {
    /// Install missing tools with apt-get or micromamba, instead of printing the command
    #[arg(long, global = true)]
    install: bool,
    #[command(subcommand)]
    task: Task,
}

#[derive(Subcommand)]
enum Task {
    /// Build the images in firmware/, boot them and check their output
    Qemu(qemu::Options),
    /// Read RTT with real probe-rs, through a mock probe. The first run builds probe-rs, which takes minutes
    ProbeRs,
    /// Measure instructions, stack, flash and compile time beside the peers
    Bench(bench::Options),
    /// Show where one contender of the benchmark spends its instructions and flash
    Profile(bench::profile::Options),
    /// Write DIR/libprintk.a and the headers in DIR/include/rtems
    CLib {
        /// Where to write them
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
        /// A Rust target other than this machine's
        #[arg(long, value_name = "T")]
        target: Option<String>,
    },
    /// Build and run the RTEMS application against a stand-in for a BSP, on x86-64 Linux
    Rtems,
    /// Prove at link time that printing reaches no panic
    NoPanic,
    /// Build for the cores that have no board here, and as position-independent code, and check RTT's 64-bit layout
    Cores,
    /// Run clippy on the firmware, and on the libraries for each target
    Lint,
    /// Package the crates, and print from a new project that depends on them
    Package,
    /// Build and test on the oldest supported Rust, and with -Znext-solver if nightly is installed
    Releases,
}

fn main() -> std::process::ExitCode {
    match run(Options::parse()) {
        Ok(()) => std::process::ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            std::process::ExitCode::FAILURE
        }
    }
}

fn run(Options { install, task }: Options) -> Result<()> {
    let tools = Tools { install };
    let shares_core = match &task {
        // Some tables vary the profile, and `core` must follow.
        Task::Bench(options) => options.short,
        // These tasks build as their users do, with `core` in the program's own profile.
        Task::Profile(_) | Task::CLib { .. } | Task::Rtems => false,
        _ => true,
    };
    if shares_core {
        sysroot::enable();
    }
    match task {
        Task::Qemu(options) => qemu::run(tools, &options),
        Task::ProbeRs => qemu::probe_tools::check_probe_rs(tools),
        Task::Bench(options) => bench::run(tools, &options),
        Task::Profile(options) => bench::profile::run(tools, &options),
        Task::CLib { out, target } => c_lib::run(tools, &out, target.as_deref()),
        Task::Rtems => rtems::run(tools),
        Task::NoPanic => no_panic::run(tools),
        Task::Cores => rtt_layout::check().and_then(|()| cores::run(tools)),
        Task::Lint => lint::run(tools),
        Task::Package => package::run(tools),
        Task::Releases => releases::run(tools),
    }
}
