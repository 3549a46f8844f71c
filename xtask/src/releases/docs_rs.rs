//! Builds the runtime's API reference as docs.rs does, which takes a nightly Rust.

use std::fs;

use anyhow::{Context, Result, ensure};

use super::rust::Rust;
use crate::process::project;

/// How rustdoc starts the label of an item that exists only under some condition.
const LABEL: &str = "Available on <strong>";

/// Checks that each optional item shows its feature, and that no label names a private `cfg`.
pub fn check(nightly: &Rust) -> Result<()> {
    let features = features()?;
    let mut cargo = nightly.cargo("doc --locked --no-deps --package printk-runtime");
    cargo.args(["--features", &features.join(",")]);
    nightly.run(cargo.env("RUSTDOCFLAGS", "--cfg docsrs --deny warnings"))?;

    let mut labels = Vec::new();
    for entry in fs::read_dir(nightly.target_directory.join("doc/printk_runtime"))? {
        // Each page of an item is a file, so a folder has no label to read.
        let page = fs::read_to_string(entry?.path()).unwrap_or_default();
        let starts = page.split(LABEL).skip(1);
        labels.extend(starts.filter_map(|rest| Some(rest.split_once("</strong>")?.0.to_owned())));
    }
    for label in &labels {
        let is_a_feature = label.starts_with("crate feature") || label.starts_with("target");
        ensure!(is_a_feature, "hide this condition in lib.rs: {label}");
    }
    for feature in features {
        let name = format!("<code>{feature}</code>");
        let is_shown = labels.iter().any(|label| label.contains(&name));
        ensure!(is_shown, "no item shows that it needs `{feature}`");
    }
    println!("on docs.rs, the optional items show their features");
    Ok(())
}

/// The features that the runtime's manifest asks docs.rs to turn on.
fn features() -> Result<Vec<String>> {
    let manifest = fs::read_to_string(project("printk-runtime/Cargo.toml"))?;
    let (list, _) = (manifest.split_once("[package.metadata.docs.rs]\nfeatures = ["))
        .and_then(|(_, rest)| rest.split_once(']'))
        .context("the manifest lists no features for docs.rs")?;
    let names = list.split('"').skip(1).step_by(2);
    Ok(names.map(str::to_owned).collect())
}
