//! Builds one of the images in `firmware/`.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::board::Board;
use crate::process::{output, project, scratch, write};
use crate::toolchain::Toolchain;

/// One binary of the `firmware` package, and how to build it.
#[derive(Clone, Copy)]
pub struct Image<'a> {
    pub name: &'a str,
    pub features: &'a str,
    /// The source that it includes as `GENERATED_CALLS`.
    pub calls: &'a str,
    pub rustflags: &'a [&'a str],
    pub environment: &'a [(&'a str, &'a str)],
    pub profile: Profile<'a>,
}

/// The Cargo profile that an image is built with.
#[derive(Clone, Copy)]
pub enum Profile<'a> {
    Release,
    /// `profile.dev`, with settings for Cargo's `--config`.
    Dev(&'a [&'a str]),
}

impl<'a> Image<'a> {
    pub const fn new(name: &'a str, features: &'a str) -> Self {
        Self {
            name,
            features,
            calls: "",
            rustflags: &[],
            environment: &[],
            profile: Profile::Release,
        }
    }

    /// Builds the image and returns its ELF file, which the next build of this image replaces.
    pub fn build(self, board: Board) -> Result<PathBuf> {
        let toolchain = Toolchain::from(board);
        output(&mut self.command("build", &toolchain)?)?;
        let folder = match self.profile {
            Profile::Release => "release",
            Profile::Dev(_) => "debug",
        };
        Ok(toolchain.products(folder).join(elf_name(self.name, board)))
    }

    pub fn cargo(self, subcommand: &str, board: Board) -> Result<Command> {
        self.command(subcommand, &Toolchain::from(board))
    }

    pub fn command(self, subcommand: &str, toolchain: &Toolchain) -> Result<Command> {
        let calls = scratch(&format!("generated/{}-{}.rs", self.name, toolchain.target));
        write(&calls, self.calls)?;
        let cargo = match self.profile {
            Profile::Release => Toolchain::cargo,
            // The settings of such a profile include those of `core`.
            Profile::Dev(_) => Toolchain::cargo_with_own_core,
        };
        let mut cargo = cargo(toolchain, subcommand, &project("firmware"), self.rustflags);
        cargo.args(["--bin", self.name, "--features", self.features]);
        match self.profile {
            Profile::Release => cargo.arg("--release"),
            Profile::Dev(config) => {
                cargo.args(config.iter().flat_map(|setting| ["--config", setting]))
            }
        };
        cargo
            .env("GENERATED_CALLS", calls)
            .envs(self.environment.iter().copied());
        Ok(cargo)
    }
}

/// Builds the example, or a copy of it in `directory`. `profile` is `debug` or `release`, and `config`
/// has settings for Cargo's `--config`.
pub fn build_example(directory: &Path, profile: &str, config: &[&str]) -> Result<PathBuf> {
    let toolchain = Toolchain::from(Board::CortexM3);
    let release = (profile == "release").then_some("--release");
    let config = config.iter().flat_map(|setting| ["--config", setting]);
    output(
        toolchain
            .cargo("build", directory, &[])
            .args(release)
            .args(config),
    )?;
    Ok(toolchain.products(profile).join("example"))
}

/// Builds the project in `directory` with its release profile, and returns its program `name`.
pub fn build_project(toolchain: &Toolchain, directory: &Path, name: &str) -> Result<PathBuf> {
    output(toolchain.cargo("build", directory, &[]).arg("--release"))?;
    Ok(toolchain.products("release").join(name))
}

fn elf_name(name: &str, board: Board) -> String {
    let extension = if board == Board::Avr { ".elf" } else { "" };
    format!("{name}{extension}")
}
