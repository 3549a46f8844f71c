//! Finds the programs that a task needs, and says how to get those that are missing.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, bail, ensure};

use crate::process::{is_on_path, output, project, scratch, write};

/// A program on `PATH`, or a file at an absolute path, and the Debian packages that provide it.
#[derive(Clone, Copy)]
pub struct Tool {
    pub name: &'static str,
    pub packages: &'static str,
}

pub const ARM_GCC: Tool = Tool::new("arm-none-eabi-gcc", "gcc-arm-none-eabi");
pub const PICOLIBC: Tool = Tool::new("/usr/lib/picolibc/arm-none-eabi", "picolibc-arm-none-eabi");

impl Tool {
    pub const fn new(name: &'static str, packages: &'static str) -> Self {
        Self { name, packages }
    }

    fn is_present(self) -> bool {
        if self.name.starts_with('/') {
            Path::new(self.name).exists()
        } else {
            is_on_path(self.name)
        }
    }
}

#[derive(Clone, Copy)]
pub struct Tools {
    /// Whether to install what is missing.
    pub install: bool,
}

impl Tools {
    /// Makes sure of `needed`. `alternative` is another way to get some of them, for the error.
    pub fn require(self, needed: &[Tool], alternative: &str) -> Result<()> {
        if self.install && is_on_path("flock") {
            // A tool that another task is installing may look complete before it is.
            output(after_other_installations()?.arg("true"))?;
        }
        let missing = || needed.iter().filter(|tool| !tool.is_present());
        let names = || {
            let names: BTreeSet<_> = missing().map(|tool| tool.name).collect();
            Vec::from_iter(names).join(", ")
        };
        let packages: BTreeSet<_> = missing()
            .flat_map(|tool| tool.packages.split(' '))
            .collect();
        if packages.is_empty() {
            return Ok(());
        }
        let command = install_command(&Vec::from_iter(packages).join(" "));
        if !self.install {
            bail!(
                "missing: {}\nOn Debian 12, run this, or pass --install to have it run:\n\n    \
                 {command}\n{alternative}",
                names()
            );
        }
        eprintln!("{command}");
        let mut shell = after_other_installations()?;
        shell
            .args(["sh", "-c", &command])
            .env("DEBIAN_FRONTEND", "noninteractive");
        ensure!(
            shell.status()?.success(),
            "the installation failed\n{alternative}"
        );
        ensure!(missing().next().is_none(), "still missing: {}", names());
        Ok(())
    }

    /// Returns the Python of a virtual environment under `target/` that has one release of a
    /// package.
    pub fn python_with(self, package: &str, version: &str) -> Result<PathBuf> {
        let environment = scratch(&format!("{package}-{version}"));
        let python = environment.join("bin/python");
        let import = format!("import {package}");
        if output(Command::new(&python).args(["-c", &import])).is_ok() {
            return Ok(python);
        }
        // Debian's Python needs a second package before it can make an environment with pip.
        if output(Command::new("python3").args(["-c", "import ensurepip"])).is_err() {
            let venv = Tool::new("/usr/lib/python3.11/ensurepip", "python3 python3-venv");
            self.require(&[venv], "")?;
        }
        let requirement = format!("{package}=={version}");
        let command = format!(
            "python3 -m venv {} && {} -m pip install {requirement}",
            environment.display(),
            python.display()
        );
        ensure!(
            self.install,
            "missing: {package}\nRun this, or pass --install to have it run:\n\n    {command}\n"
        );
        eprintln!("{command}");
        output(
            Command::new("python3")
                .args(["-m", "venv"])
                .arg(&environment),
        )?;
        output(Command::new(&python).args(["-m", "pip", "install", &requirement]))?;
        Ok(python)
    }

    /// Returns the path of `program` under `target/`, built from one release of a crate.
    pub fn program_from_crate(self, program: &str, name: &str, version: &str) -> Result<PathBuf> {
        let root = scratch(&format!("{name}-{version}"));
        let path = root.join("bin").join(program);
        if path.is_file() {
            return Ok(path);
        }
        let arguments = format!("install {name}@{version} --locked --debug --bin {program} --root");
        let command = format!("cargo {arguments} {}", root.display());
        ensure!(
            self.install,
            "missing: {program}\nRun this, or pass --install to have it run:\n\n    {command}\n"
        );
        eprintln!("{command}");
        output(Command::new("cargo").args(arguments.split(' ')).arg(root))?;
        Ok(path)
    }
}

/// Returns a command that runs its arguments once no other task of this checkout is running
/// apt-get. Two runs of apt-get at once would fail.
fn after_other_installations() -> Result<Command> {
    let lock = project("target/apt.lock");
    write(&lock, "")?;
    let mut flock = Command::new("flock");
    flock.arg(lock);
    Ok(flock)
}

fn install_command(packages: &str) -> String {
    let is_root = output(Command::new("id").arg("-u")).is_ok_and(|id| id.trim() == "0");
    let apt = if is_root { "apt-get" } else { "sudo apt-get" };
    format!("{apt} update && {apt} install -y --no-install-recommends {packages}")
}
