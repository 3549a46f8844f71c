//! Finds a particular release of Rust on this machine, or installs the release from conda-forge.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, iter};

use anyhow::{Context, Result, bail, ensure};

use crate::process::{is_on_path, output, project, scratch};
use crate::tools::Tools;

/// An installed release of Rust, which builds for this machine.
pub struct Rust {
    /// What `rustc --version` prints.
    pub version: String,
    /// The directory that holds `cargo`, `rustc` and `rustdoc`.
    programs: PathBuf,
    /// The value of `PATH`, with `programs` first.
    search_path: OsString,
    pub target_directory: PathBuf,
}

impl Rust {
    /// Returns rustup's toolchain for `release`, such as `1.85` or `nightly`, if one is installed.
    pub fn from_rustup(release: &str) -> Result<Option<Self>> {
        if !is_on_path("rustup") {
            return Ok(None);
        }
        // Naming a toolchain that is missing makes rustup download it, and that hangs on a machine
        // with no route to rustup's server. So only a name from this list is ever passed to rustup.
        let installed = output(Command::new("rustup").args(["toolchain", "list"]))?;
        let Some(name) = find_toolchain(&installed, release) else {
            return Ok(None);
        };
        let rustc = output(Command::new("rustup").args(["which", "--toolchain", name, "rustc"]))?;
        let programs = Path::new(rustc.trim()).parent();
        Self::new(release, programs.context("rustup named no rustc")?).map(Some)
    }

    /// Returns rustup's toolchain for `release` if one is installed, and otherwise conda-forge's.
    pub fn require(tools: Tools, release: &str) -> Result<Self> {
        if let Some(rust) = Self::from_rustup(release)? {
            return Ok(rust);
        }
        let prefix = project("target/conda").join(format!("rust-{release}"));
        let programs = prefix.join("bin");
        if let Ok(rust) = Self::new(release, &programs) {
            return Ok(rust);
        }
        if !tools.install || !is_on_path("micromamba") {
            bail!(
                "missing: Rust {release}\nWith micromamba on the PATH, pass --install to get it \
                 from conda-forge. Or, where rustup can download, run:\n\n    \
                 rustup toolchain install {release} --profile minimal\n"
            );
        }
        eprintln!("installing Rust {release} in {}", prefix.display());
        let mut create = Command::new("micromamba");
        create.args("create --yes --override-channels --channel conda-forge --prefix".split(' '));
        output(create.arg(prefix).arg(format!("rust={release}")))?;
        Self::new(release, &programs)
    }

    fn new(release: &str, programs: &Path) -> Result<Self> {
        let mut rustc = Command::new(programs.join("rustc"));
        let version = output(rustc.arg("--version").env_remove("LD_LIBRARY_PATH"))?;
        ensure!(version.contains(release), "{version} is not Rust {release}");
        let inherited = env::var_os("PATH").unwrap_or_default();
        let directories = iter::once(programs.to_owned()).chain(env::split_paths(&inherited));
        Ok(Self {
            version: version.trim().to_owned(),
            programs: programs.to_owned(),
            search_path: env::join_paths(directories)?,
            target_directory: scratch(&format!("rust-{release}")),
        })
    }

    /// Returns this release's Cargo with `arguments`, set to run at the root of the checkout.
    pub fn cargo(&self, arguments: &str) -> Command {
        let mut cargo = Command::new(self.programs.join("cargo"));
        cargo.args(arguments.split(' ')).current_dir(project(""));
        // The Cargo that runs this task points these at its own release.
        for variable in [
            "CARGO",
            "LD_LIBRARY_PATH",
            "RUSTC",
            "RUSTDOC",
            "RUSTUP_TOOLCHAIN",
        ] {
            cargo.env_remove(variable);
        }
        cargo.env("PATH", &self.search_path);
        cargo.env("CARGO_TARGET_DIR", &self.target_directory);
        // Nobody debugs or rebuilds these builds, so skip the work that would serve those uses.
        cargo.envs([("CARGO_INCREMENTAL", "0"), ("CARGO_PROFILE_DEV_DEBUG", "0")]);
        cargo
    }

    /// Runs `cargo` and lets its output through, so that a failed test's report is visible.
    pub fn run(&self, cargo: &mut Command) -> Result<()> {
        let arguments: Vec<_> = cargo
            .get_args()
            .map(|word| word.to_string_lossy())
            .collect();
        let step = format!("`cargo {}` on {}", arguments.join(" "), self.version);
        println!("-- {step}");
        ensure!(cargo.status()?.success(), "{step} failed");
        Ok(())
    }
}

/// Picks the name of a toolchain for `release` from the output of `rustup toolchain list`.
fn find_toolchain<'a>(list: &'a str, release: &str) -> Option<&'a str> {
    let mut names = list.lines().filter_map(|line| line.split(' ').next());
    names.find(|name| {
        name.strip_prefix(release)
            .is_some_and(|rest| rest.starts_with(['.', '-']))
    })
}

#[cfg(test)]
#[test]
fn a_toolchain_is_found_by_its_whole_release() {
    let list = "stable-host (active, default)\nnightly-host\n1.85.1-host (default)\n1.90-host\n";
    assert_eq!(find_toolchain(list, "1.85"), Some("1.85.1-host"));
    assert_eq!(find_toolchain(list, "1.90"), Some("1.90-host"));
    assert_eq!(find_toolchain(list, "nightly"), Some("nightly-host"));
    assert_eq!(find_toolchain(list, "1.8"), None);
    assert_eq!(find_toolchain("no installed toolchains\n", "nightly"), None);
}
