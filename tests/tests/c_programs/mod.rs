//! Builds and runs C programs, under valgrind where it is installed, as it is in CI.

use std::path::{Path, PathBuf};
use std::process::Command;

pub fn scratch(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

#[track_caller]
pub fn stdout_of(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(
        output.status.success(),
        "{command:?}: {}\n{}",
        output.status,
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

/// A strict compiler that finds the headers in `include`.
pub fn compiler_with(include: &Path) -> Command {
    let mut compiler = Command::new("cc");
    compiler
        .args(["-Wall", "-Wextra", "-Werror", "-Ic", "-I"])
        .arg(include);
    compiler
}

/// Links the program with `archive` and nothing else, runs it, and returns what it printed.
pub fn link_and_run(compiler: &mut Command, archive: &Path, name: &str) -> String {
    let program = scratch(name);
    stdout_of(compiler.arg(archive).arg("-o").arg(&program));
    if Command::new("valgrind").arg("--version").output().is_ok() {
        stdout_of(
            Command::new("valgrind")
                .args(["--quiet", "--error-exitcode=9"])
                .arg(program),
        )
    } else {
        stdout_of(&mut Command::new(program))
    }
}
