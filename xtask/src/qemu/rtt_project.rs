//! Builds `firmware/rtt` and changed copies of it, for the checks that read RTT with a host tool.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::board::Board;
use crate::image::build_project;
use crate::process::{project, scratch, write};

/// The line with which the project asks for input.
pub const PROMPT: &str = "Send a line:";

/// A line to send, which is longer than the default input buffer.
pub const COMMAND: &str = "set the sample rate to 48000 and the gain to 12, then start!";

/// What the project prints up to its answer to [`COMMAND`]. The burst fills several buffers.
pub fn expected_output() -> String {
    let line = |sample| format!("sample {sample:3}: {:4} µV\r\n", sample * 33);
    let burst: String = (0..200).map(line).collect();
    format!("{burst}0 bytes were dropped\r\n{PROMPT}\r\ngot 60 bytes: {COMMAND}\r\n{PROMPT}\r\n")
}

/// Copies the project to a folder `name`, renames the package to match, and returns the folder.
pub fn copy(name: &str) -> Result<PathBuf> {
    let directory = scratch(name);
    let runtime = project("printk-runtime");
    for file in [
        "Cargo.toml",
        "Cargo.lock",
        "build.rs",
        "memory.x",
        "src/main.rs",
    ] {
        let text = fs::read_to_string(project("firmware/rtt").join(file))?
            .replace("../../printk-runtime", &runtime.to_string_lossy())
            .replace("name = \"rtt\"", &format!("name = \"{name}\""));
        write(&directory.join(file), text)?;
    }
    Ok(directory)
}

/// Builds the package in `directory`, which has the directory's name.
pub fn build(directory: &Path) -> Result<PathBuf> {
    let name = directory.file_name().context("the directory has no name")?;
    build_project(&Board::CortexM4.into(), directory, &name.to_string_lossy())
}
