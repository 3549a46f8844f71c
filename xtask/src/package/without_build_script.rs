//! Builds the runtime without running its `build.rs`, as some build systems do.

use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::process::{output, project, write};
use crate::toolchain::host_cargo;

const HOST: &str = "x86_64-unknown-linux-gnu";

pub fn check(directory: &Path) -> Result<()> {
    let manifest = format!(
        "[package]\nname = 'unscripted'\nedition = '2024'\n\
         [dependencies]\nprintk-runtime.path = '{}'\n",
        project("printk-runtime").display()
    );
    write(&directory.join("Cargo.toml"), manifest)?;
    let source = r#"#![no_std]
        pub fn greet() { printk_runtime::printk!("%03d\n", 7); }"#;
    write(&directory.join("src/lib.rs"), source)?;

    let build = |feature: &str, names: &str| {
        // Cargo skips a build script if its configuration supplies the script's results.
        let results = format!("target.{HOST}.printk-console.rustc-cfg = [{names}]");
        let feature = format!("--features=printk-runtime/{feature}");
        output(host_cargo("check", directory).args(["--config", &results, &feature]))
    };
    build("blocks", "")?;
    for (feature, name) in [("rtems", "kernel"), ("rtt", "blocks")] {
        let error = build(feature, "").err();
        let error = error.with_context(|| format!("`{feature}` builds without `{name}`"))?;
        let advice = format!("needs `--cfg {name}`");
        ensure!(error.to_string().contains(&advice), "{error}");
        build(feature, &format!("'{name}'"))?;
    }
    println!("without build.rs the runtime builds, or names the `cfg` that it lacks");
    Ok(())
}
