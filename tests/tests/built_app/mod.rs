//! Builds and runs a program with a value for one of the library's environment variables.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// A file of `src/bin`, as a package named `app`.
pub struct App {
    pub folder: PathBuf,
    variable: &'static str,
}

impl App {
    /// Makes the package for `src/bin/NAME.rs`. [`run`](Self::run) sets `variable`.
    pub fn new(name: &str, variable: &'static str) -> Self {
        let tests = Path::new(env!("CARGO_MANIFEST_DIR"));
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        let manifest = format!(
            "[workspace]\n[package]\nname = 'app'\nedition = '2021'\n\
             [[bin]]\nname = 'app'\npath = '{}'\n[dependencies]\nprintk-runtime.path = '{}'",
            tests.join(format!("src/bin/{name}.rs")).display(),
            tests.with_file_name("printk-runtime").display()
        );
        fs::create_dir_all(&folder).unwrap();
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        fs::copy(
            tests.with_file_name("Cargo.lock"),
            folder.join("Cargo.lock"),
        )
        .unwrap();
        Self { folder, variable }
    }

    /// What the program prints when it is built with `value`, or else the compiler's errors.
    pub fn run(&self, value: Option<&str>) -> Result<String, String> {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.current_dir(&self.folder).env_remove(self.variable);
        cargo.envs(value.map(|value| (self.variable, value)));
        let output = cargo
            .args(["run", "--offline", "--target-dir=target"])
            .output()
            .unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        if output.status.success() {
            Ok(text(output.stdout))
        } else {
            Err(text(output.stderr))
        }
    }
}
