//! Chooses the Rust that builds for a target: the user's if it has the target, else Debian's.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::board::Board;
use crate::process::{output, scratch};
use crate::sysroot;
use crate::tools::{Tool, Tools};

pub const DEBIAN_RUSTC: Tool = Tool::new("/usr/bin/rustc", "rustc-web");

const DEBIAN_RUST: [Tool; 3] = [
    DEBIAN_RUSTC,
    Tool::new("/usr/bin/cargo", "cargo-web"),
    Tool::new("/usr/lib/rustlib/src/rust/library/core", "rust-web-src"),
];

pub const DEBIAN_CLIPPY: Tool = Tool::new("/usr/bin/cargo-clippy", "rust-web-clippy");

/// Macros and build scripts inherit these settings from each project's profile. With the same
/// settings everywhere, the projects share one build of `syn`, and their own code is not affected.
const PROFILE_OF_MACROS: [(&str, &str); 4] = [
    ("CARGO_PROFILE_RELEASE_BUILD_OVERRIDE_CODEGEN_UNITS", "4"),
    ("CARGO_PROFILE_RELEASE_BUILD_OVERRIDE_DEBUG", "false"),
    (
        "CARGO_PROFILE_RELEASE_BUILD_OVERRIDE_OVERFLOW_CHECKS",
        "false",
    ),
    ("CARGO_PROFILE_RELEASE_BUILD_OVERRIDE_STRIP", "none"),
];

/// Cargo, set up for one target.
pub struct Toolchain {
    pub target: String,
    /// Whether it is Debian's Rust, which builds `core` from source.
    pub is_debian: bool,
}

impl Toolchain {
    pub fn new(target: &str) -> Self {
        let query = ["--print", "target-libdir", "--target", target];
        let libraries = output(Command::new(own_rustc()).args(query));
        Self {
            target: target.to_owned(),
            is_debian: !libraries.is_ok_and(|path| Path::new(path.trim()).is_dir()),
        }
    }

    /// Makes sure of all that building for `boards` and booting them takes, and of `more`.
    pub fn require_for(tools: Tools, boards: &[Board], more: &[Tool]) -> Result<()> {
        let toolchains: Vec<_> = boards.iter().map(|&board| Self::from(board)).collect();
        let mut needed = more.to_vec();
        needed.extend(boards.iter().map(|board| board.recipe().emulator));
        Self::require(tools, &toolchains, &needed)
    }

    /// Makes sure of `toolchains` and `more` at once, so that one command installs everything.
    pub fn require(tools: Tools, toolchains: &[Self], more: &[Tool]) -> Result<()> {
        let mut needed = more.to_vec();
        let mut rustup_targets = Vec::new();
        for toolchain in toolchains.iter().filter(|toolchain| toolchain.is_debian) {
            needed.extend(DEBIAN_RUST);
            needed.extend(toolchain.linker());
            if ["aarch64", "thumb", "riscv"]
                .iter()
                .any(|family| toolchain.target.starts_with(family))
            {
                rustup_targets.push(toolchain.target.as_str());
            }
        }
        // Only ever suggested: where rustup cannot download, it hangs.
        let alternative = match rustup_targets.join(" ").as_str() {
            "" => String::new(),
            targets => format!(
                "\nWhere rustup can download, these targets need neither Debian's Rust nor lld:\n\n    \
                 rustup target add {targets}\n"
            ),
        };
        tools.require(&needed, &alternative)
    }

    /// `cargo SUBCOMMAND` for the target, in `directory`.
    pub fn cargo(&self, subcommand: &str, directory: &Path, rustflags: &[&str]) -> Command {
        // A custom target has no shared `core`, because only the caller knows where its file is.
        // After any other failure, `-Zbuild-std` fails in the same way and reports the reason.
        match (self.is_debian && sysroot::is_enabled()).then(|| self.sysroot()) {
            Some(Ok(sysroot)) => {
                let flag = format!("--sysroot={}", sysroot.display());
                let mut cargo =
                    self.plain_cargo(subcommand, directory, &[rustflags, &[&flag]].concat());
                cargo.envs(PROFILE_OF_MACROS);
                cargo
            }
            _ => self.cargo_with_own_core(subcommand, directory, rustflags),
        }
    }

    /// Returns the folder with the shared `core`, after building `core` for the target if necessary.
    pub fn sysroot(&self) -> Result<PathBuf> {
        // The folder's name has the release and its commit, as in `1.96.0-ac68faa20`.
        let version = self.version()?.replace('(', "");
        let name: Vec<_> = version.split(' ').skip(1).take(2).collect();
        sysroot::with_target(&name.join("-"), &self.target, |package| {
            self.cargo_with_own_core("build", package, &[sysroot::RUSTFLAG])
        })
    }

    /// Does the same as [`cargo`](Self::cargo), but never uses the shared `core`. Debian's Rust then
    /// builds `core` with the program's profile.
    pub fn cargo_with_own_core(
        &self,
        subcommand: &str,
        directory: &Path,
        flags: &[&str],
    ) -> Command {
        let mut cargo = self.plain_cargo(subcommand, directory, flags);
        cargo.args(self.is_debian.then_some("-Zbuild-std=core"));
        cargo
    }

    /// Does the work of [`cargo`](Self::cargo), except for providing `core`.
    fn plain_cargo(&self, subcommand: &str, directory: &Path, rustflags: &[&str]) -> Command {
        let mut flags = rustflags.to_vec();
        flags.extend(
            self.board()
                .map_or(&[][..], |board| board.recipe().rustflags),
        );
        let mut cargo = if self.is_debian {
            self.debian_cargo(subcommand)
        } else {
            own_cargo(subcommand)
        };
        cargo
            .current_dir(directory)
            .args(["--target", &self.target]);
        cargo.env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f"));
        if flags.iter().any(|flag| flag.starts_with("-Z")) {
            cargo.env("RUSTC_BOOTSTRAP", "1");
        }
        cargo.env("CARGO_TARGET_DIR", self.target_directory());
        cargo
    }

    /// Its release, as in `rustc 1.96`.
    pub fn release(&self) -> Result<String> {
        let version = self.version()?;
        Ok(version.split('.').take(2).collect::<Vec<_>>().join("."))
    }

    /// What `rustc --version` prints.
    fn version(&self) -> Result<String> {
        let rustc = if self.is_debian {
            DEBIAN_RUSTC.name.into()
        } else {
            own_rustc()
        };
        output(
            Command::new(rustc)
                .arg("--version")
                .env_remove("LD_LIBRARY_PATH"),
        )
    }

    /// Where a build with `profile` leaves its products.
    pub fn products(&self, profile: &str) -> PathBuf {
        self.target_directory().join(&self.target).join(profile)
    }

    fn target_directory(&self) -> PathBuf {
        scratch(if self.is_debian { "debian" } else { "rustup" })
    }

    fn debian_cargo(&self, subcommand: &str) -> Command {
        // `cargo clippy` would find rustup's clippy first.
        let program = if subcommand == "clippy" {
            DEBIAN_CLIPPY.name
        } else {
            "/usr/bin/cargo"
        };
        let mut cargo = Command::new(program);
        cargo.arg(subcommand);
        cargo.envs([
            ("CARGO", "/usr/bin/cargo"),
            ("RUSTC", "/usr/bin/rustc"),
            ("RUSTC_BOOTSTRAP", "1"),
            // It cannot fetch with Debian 12's libgit2, which is older than it expects.
            ("CARGO_NET_GIT_FETCH_WITH_CLI", "true"),
        ]);
        // The Cargo that runs this task points these at its own toolchain.
        for variable in ["LD_LIBRARY_PATH", "RUSTUP_HOME", "RUSTUP_TOOLCHAIN"] {
            cargo.env_remove(variable);
        }
        if let Some(linker) = self.linker() {
            let target = self.target.to_uppercase().replace(['-', '.'], "_");
            cargo.env(format!("CARGO_TARGET_{target}_LINKER"), linker.name);
        }
        cargo
    }

    /// The linker to use with Debian's Rust. Every bare-metal Arm and RISC-V target uses lld.
    fn linker(&self) -> Option<Tool> {
        let uses_lld = self.target.contains("-none-eabi")
            || self.target.starts_with("riscv")
            || self.target == "aarch64-unknown-none";
        let board = self.board().or(uses_lld.then_some(Board::CortexM3))?;
        Some(board.recipe().linker)
    }

    fn board(&self) -> Option<Board> {
        Board::with_target(&self.target)
    }
}

impl From<Board> for Toolchain {
    fn from(board: Board) -> Self {
        Self::new(board.recipe().target)
    }
}

/// `cargo SUBCOMMAND` for this machine, in `directory`.
pub fn host_cargo(subcommand: &str, directory: &Path) -> Command {
    let mut cargo = own_cargo(subcommand);
    cargo
        .current_dir(directory)
        .env("CARGO_TARGET_DIR", scratch("host"));
    cargo
}

fn own_rustc() -> OsString {
    env::var_os("RUSTC").unwrap_or("rustc".into())
}

/// `cargo SUBCOMMAND`, by the Cargo that runs this task.
fn own_cargo(subcommand: &str) -> Command {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.arg(subcommand);
    cargo
}
