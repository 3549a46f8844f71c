//! Builds `core` once for each target, for all the checks that use Debian's Rust.
//!
//! Debian's Rust has only the source of `core`. Cargo's `-Zbuild-std` compiles that source again
//! for each profile, each set of flags and each build folder, which takes far longer than most
//! checks do. So the checks share one compiled copy, in a folder that `rustc --sysroot` can read.
//! A user of rustup links a precompiled `core` in the same way.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{self, Command};
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Result, ensure};

use crate::process::{output, project, write};

/// An empty library, which makes Cargo build `core` and `compiler_builtins` and nothing else.
const MANIFEST: &str = "[workspace]\n[package]\nname = 'empty'\nedition = '2024'\n\
                        [lib]\npath = 'lib.rs'\n\
                        [profile.release]\nopt-level = 's'\ncodegen-units = 1\npanic = 'abort'\n";

/// With this flag, the libraries suit programs with LTO and programs without it.
pub const RUSTFLAG: &str = "-Cembed-bitcode=yes";

static IS_ENABLED: AtomicBool = AtomicBool::new(false);

/// Makes the rest of this run use the shared `core`.
pub fn enable() {
    IS_ENABLED.store(true, Ordering::Relaxed);
}

pub fn is_enabled() -> bool {
    IS_ENABLED.load(Ordering::Relaxed)
}

/// Returns the sysroot of the compiler `version`, after adding `target` to it if necessary.
///
/// `build_std` returns `cargo build -Zbuild-std` for the package in a directory.
pub fn with_target(
    version: &str,
    target: &str,
    build_std: impl FnOnce(&Path) -> Command,
) -> Result<PathBuf> {
    let sysroot = project("target/sysroots").join(version);
    let installed = sysroot.join("lib/rustlib").join(target);
    if installed.is_dir() {
        return Ok(sysroot);
    }

    // Tasks that run at once may need the same target. Cargo's lock on the build folder makes the
    // second task wait for the first, and each task then copies the result to a draft of its own.
    let own = sysroot.join(format!("draft-{}", process::id()));
    let (package, built) = (own.join("package"), sysroot.join("builds").join(target));
    write(&package.join("Cargo.toml"), MANIFEST)?;
    write(&package.join("lib.rs"), "#![no_std]\n")?;
    let mut cargo = build_std(&package);
    let result = output(cargo.arg("--release").env("CARGO_TARGET_DIR", &built))
        .and_then(|_| install(&built.join(target).join("release/deps"), &own, &installed));
    fs::remove_dir_all(own)?;
    result.map(|()| sysroot)
}

/// Copies the libraries in `built` to `installed`, which appears only when it is complete.
fn install(built: &Path, own: &Path, installed: &Path) -> Result<()> {
    let draft = own.join("target");
    fs::create_dir_all(draft.join("lib"))?;
    for entry in fs::read_dir(built)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if name.starts_with("lib") && !name.starts_with("libempty") {
            fs::hard_link(entry.path(), draft.join("lib").join(name))?;
        }
    }
    fs::create_dir_all(installed.with_file_name(""))?;
    // Renaming fails if another task has just installed the same libraries.
    ensure!(
        fs::rename(draft, installed).is_ok() || installed.is_dir(),
        "cannot create {}",
        installed.display()
    );
    Ok(())
}
