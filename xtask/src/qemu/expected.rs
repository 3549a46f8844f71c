//! Reads a file of what an image must print.

use std::fs;

use anyhow::Result;
use corpus::with_crs;

use crate::process::project;

pub fn expected(path: &str) -> Result<String> {
    Ok(with_crs(&fs::read_to_string(project(path))?))
}
