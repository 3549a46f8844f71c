//! `cargo xtask rtems`: the link lines of `docs/rtems.md`, against a stand-in for a BSP.

mod stand_in;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::c_lib;
use crate::emulator::compare;
use crate::process::{output, project, read, scratch, write};
use crate::toolchain::Toolchain;
use crate::tools::{ARM_GCC, Tool, Tools};

/// Its code runs on Linux, and it has no `std`, so the crate's panic handler applies.
const TARGET: &str = "x86_64-unknown-none";

/// From `firmware/rtems`, the source that panics.
pub const PANICS: &str = "../../tests/rtems/panics.rs";

/// The source that calls functions which both Rust's library and C's define.
pub const MATHS: &str = "../../tests/rtems/maths.rs";

/// The source whose console is a ring.
pub const LAST_WORDS: &str = "../../tests/rtems/last_words.rs";

const REPORT: &str = "before \r\npanicked at src/lib.rs:11:9:\r\n100%s %n\r\n\
                     Rust panic\r\nthe fatal extension ran\r\n";

pub fn run(tools: Tools) -> Result<()> {
    let needed = [ARM_GCC, Tool::new("make", "make")];
    Toolchain::require(tools, &[Toolchain::new(TARGET)], &needed)?;
    let bsp = stand_in::install()?;

    let application = copy_application("src/lib.rs")?;
    make(&application, &bsp, &["check"])?;
    let expected = "Hello from Rust\r\nNo other task or processor can split line 2\r\n";
    compare(&boot(&application.join("app.exe"))?, expected)?;
    println!("the application prints, and Rust replaces nothing of the C library");

    let careless = make(&application, &bsp, &["check", "SYSTEM_LIBRARIES="]);
    let error = careless
        .err()
        .context("`make check` missed Rust's memcpy")?;
    ensure!(error.to_string().contains("check] Error"), "{error}");
    println!("with the Rust library first, `make check` fails, as it must");

    stand_in::describe("", stand_in::ABI_FLAGS)?;
    make(&application, &bsp, &["check"])?;
    compare(&boot(&application.join("app.exe"))?, expected)?;
    println!("a BSP with no ABI_FLAGS builds");

    let application = copy_application(MATHS)?;
    make(&application, &bsp, &["check"])?;
    compare(&boot(&application.join("app.exe"))?, "1 3 2\r\n")?;
    println!("what only Rust calls comes from the C library too");

    let application = copy_application(PANICS)?;
    make(&application, &bsp, &[])?;
    compare(&boot(&application.join("app.exe"))?, REPORT)?;
    println!("a panic prints, and the fatal extension runs");

    check_last_words(&bsp)?;
    println!("with a ring as the console, the kernel's last words get out");

    check_in_place(tools, &bsp)?;
    println!("libprintk.a takes the place of the kernel's printk");
    check_arm_link(tools)?;
    println!("on Arm it links with either size of enum, and no warning");
    Ok(())
}

/// Copies `firmware/rtems` as a user would, with `rust` as its library's source.
pub fn copy_application(rust: &str) -> Result<PathBuf> {
    let (from, to) = (project("firmware/rtems"), scratch("rtems/application"));
    for file in ["Makefile", "init.c", "Cargo.lock"] {
        write(&to.join(file), read(&from.join(file))?)?;
    }
    write(&to.join("src/lib.rs"), read(&from.join(rust))?)?;
    let manifest = fs::read_to_string(from.join("Cargo.toml"))?;
    let runtime = project("printk-runtime").display().to_string();
    write(
        &to.join("Cargo.toml"),
        manifest.replace("../../printk-runtime", &runtime),
    )?;
    Ok(to)
}

fn make(directory: &Path, bsp: &Path, arguments: &[&str]) -> Result<String> {
    let toolchain = Toolchain::new(TARGET);
    let cargo = toolchain.cargo("build", directory, &[]);
    let mut make = Command::new("make");
    for (name, value) in cargo.get_envs() {
        match value {
            Some(value) => make.env(name, value),
            None => make.env_remove(name),
        };
    }
    make.current_dir(directory)
        .env("CARGO", cargo.get_program());
    make.args(["--always-make", &format!("BSP={}", bsp.display())]);
    make.arg(format!("RUST_TARGET={TARGET}"));
    make.args(
        toolchain
            .is_debian
            .then_some("CARGO_FLAGS=-Zbuild-std=core"),
    );
    output(make.args(arguments))
}

/// A system that hangs is an error.
fn boot(image: &Path) -> Result<String> {
    output(Command::new("timeout").arg("60").arg(image))
}

/// Configures the fatal extension with the manual's own lines.
fn check_last_words(bsp: &Path) -> Result<()> {
    let page = fs::read_to_string(project("docs/rtems.md"))?;
    let lines = page
        .split("```c\n")
        .nth(1)
        .and_then(|rest| rest.split("```").next());
    let last = "#define CONFIGURE_INIT\n";
    let configured = lines.context("the manual has no C")?.to_owned() + last;
    let application = copy_application(LAST_WORDS)?;
    let init = application.join("init.c");
    write(&init, fs::read_to_string(&init)?.replace(last, &configured))?;
    make(&application, bsp, &[])?;
    let expected = "the last line\r\n*** FATAL ***\r\nand a dump of the registers, which is longer than the ring\r\n";
    compare(&boot(&application.join("app.exe"))?, expected)
}

fn check_in_place(tools: Tools, bsp: &Path) -> Result<()> {
    let directory = scratch("rtems/in-place");
    c_lib::build(tools, &directory, Some(TARGET))?;
    let (archive, image) = (directory.join("libprintk.a"), directory.join("app.exe"));
    let members = output(Command::new("ar").arg("t").arg(&archive))?;
    let builtins = members
        .lines()
        .filter(|name| name.starts_with("compiler_builtins"));
    output(Command::new("ar").arg("d").arg(&archive).args(builtins))?;
    let flags = "-Wl,-u,BSP_output_char,-u,BSP_poll_char,-u,printk -lrtemsbsp";
    // RTEMS prints `%#X` with a small x, unlike the stand-in's formatter.
    for (flags, expected) in [(flags, "0xFF, 0xFF\r\n"), ("-lrtemsbsp", "")] {
        let mut link = stand_in::compiler(bsp);
        link.arg(project("tests/rtems/in_place.c"))
            .args(flags.split(' '));
        output(link.arg(&archive).args(["-qrtems", "-o"]).arg(&image))?;
        compare(&boot(&image)?, expected)?;
    }
    Ok(())
}

fn check_arm_link(tools: Tools) -> Result<()> {
    let directory = scratch("rtems/arm");
    c_lib::build(tools, &directory, Some("armv7a-none-eabihf"))?;
    for enums in ["-fshort-enums", "-fno-short-enums"] {
        let flags = "-march=armv7-a -mfpu=neon -mfloat-abi=hard -nostdlib -e main \
                     -Wa,--noexecstack -Wl,--gc-sections,--fatal-warnings";
        let mut link = Command::new(ARM_GCC.name);
        link.current_dir(&directory)
            .args(flags.split(' '))
            .arg(enums);
        link.arg(project("tests/c/no_hooks.c"));
        output(link.args(["-Iinclude", "libprintk.a", "-o", "app.elf"]))?;
    }
    Ok(())
}
