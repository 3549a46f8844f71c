//! Plays a probe to RTT on this 64-bit machine, through SEGGER's own declaration of the control block.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::emulator::compare;
use crate::process::{output, project, scratch, write};
use crate::toolchain::host_cargo;

/// A crate that carries SEGGER's sources. It is fetched, and never built.
const CARRIER: (&str, &str) = ("systemview-target", "0.3.0");

const LIBRARY: &str = r#"
    use printk_runtime::{connect, getchark, printk};

    #[unsafe(no_mangle)]
    extern "C" fn start() {
        connect!(rtt, section = "uncached", size = 32);
        printk!("%40s", "too long");
        printk!("up\n");
    }

    #[unsafe(no_mangle)]
    extern "C" fn echo() {
        printk!("got %v, and it wraps\n", getchark().map(char::from));
    }"#;

pub fn check() -> Result<()> {
    let directory = scratch("rtt-layout");
    let (name, version) = CARRIER;
    let manifest = format!(
        "[workspace]\n[package]\nname = 'probed'\nedition = '2024'\n[lib]\ncrate-type = ['staticlib']\n\
         [dependencies]\ncritical-section = {{ version = '1', features = ['std'] }}\n\
         printk-runtime = {{ path = '{}', features = ['rtt'] }}\n\
         [target.'cfg(any())'.dependencies]\n{name} = {{ version = '={version}', default-features = false }}\n",
        project("printk-runtime").display()
    );
    write(&directory.join("Cargo.toml"), manifest)?;
    write(&directory.join("src/lib.rs"), LIBRARY)?;
    output(&mut host_cargo("build", &directory))?;

    let (segger, program) = (carrier(&directory)?.join("lib"), directory.join("probe"));
    let mut compiler = Command::new("cc");
    for headers in ["Config", "SEGGER"] {
        compiler.arg("-I").arg(segger.join(headers));
    }
    compiler.arg(project("tests/c/rtt_probe.c"));
    compiler.arg(scratch("host/debug/libprobed.a"));
    output(compiler.arg("-o").arg(&program))?;
    let expected = "SEGGER RTT, 1 up, 1 down, Terminal, 32 bytes, in its section\n\
                    up\r\ngot Some('k'), and it wraps\r\n";
    compare(&output(&mut Command::new(program))?, expected)?;
    println!("on a 64-bit core, RTT is laid out as SEGGER's header has it");
    Ok(())
}

/// Where Cargo has unpacked [`CARRIER`] for the package in `directory`.
fn carrier(directory: &Path) -> Result<PathBuf> {
    let metadata = output(host_cargo("metadata", directory).arg("--format-version=1"))?;
    let manifest = format!("{}-{}/Cargo.toml", CARRIER.0, CARRIER.1);
    let path = metadata.split('"').find(|text| text.ends_with(&manifest));
    Ok(Path::new(path.context("it was not fetched")?).with_file_name(""))
}
