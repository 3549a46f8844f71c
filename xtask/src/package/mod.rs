//! `cargo xtask package`: uses the crates from outside the checkout, as a user's project does.

mod getting_started;
mod littlefs;
mod without_build_script;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Result, ensure};

use crate::emulator::compare;
use crate::process::{output, project, read, scratch, write};
use crate::qemu::check_example;
use crate::toolchain::{Toolchain, host_cargo};
use crate::tools::Tools;

/// This crate has the version of the whole workspace.
const VERSION: &str = env!("CARGO_PKG_VERSION");
const CRATES: [&str; 5] = [
    "printk-format",
    "printk-script",
    "printk-macros",
    "printk-runtime",
    "printk-c",
];
const FEATURES: &str = "blocks capture c-hooks debug-fallback derive embedded-hal-nb embedded-io log panic-handler rtems rtems-critical-section rtt semihosting";

/// Combinations of features that users are likely to pick. Each feature is also checked alone.
const FEATURE_SETS: [&str; 5] = [
    "",
    "blocks embedded-io log panic-handler",
    "c-hooks capture log",
    "debug-fallback derive log panic-handler rtt",
    "blocks panic-handler rtems-critical-section",
];
const EXAMPLE_FILES: [&str; 5] = [
    ".cargo/config.toml",
    "build.rs",
    "memory.x",
    "src/main.rs",
    "src/uart.rs",
];

pub fn run(tools: Tools) -> Result<()> {
    Toolchain::require_for(tools, &getting_started::BOARDS, &[])?;
    check_feature_sets()?;
    check_front_pages()?;

    let outside = env::temp_dir().join(format!("printk-package-{}", std::process::id()));
    let result = check_new_projects(&outside)
        .and_then(|()| check_without_std(&outside))
        .and_then(|()| without_build_script::check(&outside.join("without-build-script")))
        .and_then(|()| littlefs::check(tools, &outside.join("littlefs")))
        .and_then(|()| getting_started::check(&outside));
    fs::remove_dir_all(&outside)?;
    result
}

fn check_feature_sets() -> Result<()> {
    let sets: Vec<_> = FEATURES
        .split(' ')
        .chain(FEATURE_SETS)
        .chain([FEATURES])
        .collect();
    for features in &sets {
        let mut clippy = host_cargo("clippy", &project("printk-runtime"));
        output(clippy.args(["--features", features, "--", "--deny", "warnings"]))?;
    }
    // In the workspace's own builds, the tests always turn on this crate's feature `printk`.
    output(host_cargo("clippy", &project("tests/driver")).args(["--", "--deny", "warnings"]))?;
    println!("{} sets of features build without a warning", sets.len());
    Ok(())
}

/// On docs.rs a crate has only its own pages, so a link to a file of the checkout would be dead.
fn check_front_pages() -> Result<()> {
    let mut cargo = host_cargo("doc", &project(""));
    output(
        cargo
            .arg("--no-deps")
            .args(CRATES.map(|name| format!("--package={name}"))),
    )?;
    for name in CRATES {
        let directory = scratch("host/doc").join(name.replace('-', "_"));
        let page = fs::read_to_string(directory.join("index.html"))?;
        let main = page.split_once("<main>").map_or(&*page, |(_, main)| main);
        for link in main.split("href=\"").skip(1) {
            let file = link.split(['"', '#']).next().unwrap_or_default();
            let is_alive = file.starts_with("https:") || directory.join(file).exists();
            ensure!(is_alive, "the front page of {name} links to {file}");
        }
    }
    println!("no front page has a dead link");
    Ok(())
}

fn check_new_projects(outside: &Path) -> Result<()> {
    let unpacked = package(&outside.join("crates"))?;
    let patch = |(name, path): (&str, &PathBuf)| format!("{name}.path = '{}'\n", path.display());
    // Leave out printk-c, the last crate: these projects do not depend on it.
    let patches: String = CRATES
        .into_iter()
        .zip(&unpacked)
        .take(CRATES.len() - 1)
        .map(patch)
        .collect();
    let sources = [
        (
            "packaged",
            format!("version = '{VERSION}'"),
            format!("[patch.crates-io]\n{patches}"),
        ),
        (
            "git",
            format!("git = 'file://{}'", project("").display()),
            String::new(),
        ),
    ];
    for (name, source, patches) in sources {
        let (host, firmware) = (
            outside.join(name).join("host"),
            outside.join(name).join("firmware"),
        );
        let manifest = "[package]\nname = 'hello'\nedition = '2021'\n[dependencies]\n";
        write(
            &host.join("Cargo.toml"),
            format!("{manifest}printk-runtime = {{ {source} }}\n{patches}"),
        )?;
        write(
            &host.join("src/main.rs"),
            // Edition 2021 drops temporaries later than 2024 does, and `pr_unwrap!` must suit both.
            r#"fn main() {
                let port = std::cell::RefCell::new(Some(vec![7]));
                let first = printk_runtime::pr_unwrap!(port.borrow_mut().as_mut()).remove(0);
                printk_runtime::printk!("%03d\n", first);
            }"#,
        )?;
        compare(&output(&mut host_cargo("run", &host))?, "007\r\n")?;

        let example = project("firmware/example");
        for file in EXAMPLE_FILES {
            write(&firmware.join(file), read(&example.join(file))?)?;
        }
        let manifest = fs::read_to_string(example.join("Cargo.toml"))?;
        let changed = manifest.replace(r#"path = "../../printk-runtime""#, &source);
        ensure!(changed != manifest, "the example's dependency has moved");
        write(&firmware.join("Cargo.toml"), changed + &patches)?;
        check_example(&firmware)?;
        println!("from the {name} crates, a new project prints on the host and on Cortex-M3");
    }
    Ok(())
}

/// Checks that a `no_std` static library for the host, with its own panic handler, links and prints.
fn check_without_std(outside: &Path) -> Result<()> {
    let directory = outside.join("without-std");
    let manifest = format!(
        "[package]\nname = 'bare'\nedition = '2024'\n[lib]\ncrate-type = ['staticlib']\n\
         [profile.release]\npanic = 'abort'\nlto = true\n\
         [dependencies]\nprintk-runtime.path = '{}'\n",
        project("printk-runtime").display()
    );
    write(&directory.join("Cargo.toml"), manifest)?;
    let source = r#"#![no_std]
        #[unsafe(no_mangle)]
        extern "C" fn main() -> i32 { printk_runtime::printk!("%03d\n", 7); 0 }
        #[panic_handler]
        fn panic(_: &core::panic::PanicInfo) -> ! { loop {} }"#;
    write(&directory.join("src/lib.rs"), source)?;
    let mut cargo = host_cargo("build", &directory);
    output(
        cargo
            .arg("--release")
            .env("RUSTFLAGS", "--cfg printk_no_std"),
    )?;
    let (archive, program) = (scratch("host/release/libbare.a"), directory.join("bare"));
    output(Command::new("cc").arg(archive).arg("-o").arg(&program))?;
    compare(&output(&mut Command::new(program))?, "007\r\n")?;
    println!("a library without std prints on the host");
    Ok(())
}

/// Packages and verifies each crate, and unpacks it in `directory`.
fn package(directory: &Path) -> Result<Vec<PathBuf>> {
    fs::create_dir_all(directory)?;
    let mut cargo = host_cargo("package", &project(""));
    output(
        cargo
            .arg("--allow-dirty")
            .args(CRATES.map(|name| format!("--package={name}"))),
    )?;
    let unpack = |name| {
        let name = format!("{name}-{VERSION}");
        let archive = scratch(&format!("host/package/{name}.crate"));
        output(
            Command::new("tar")
                .arg("-xmf")
                .arg(archive)
                .current_dir(directory),
        )?;
        for file in ["LICENSE-APACHE", "LICENSE-MIT", "README.md"] {
            ensure!(
                directory.join(&name).join(file).is_file(),
                "{name} has no {file}"
            );
        }
        Ok(directory.join(name))
    };
    CRATES.into_iter().map(unpack).collect()
}
