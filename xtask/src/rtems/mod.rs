//! `cargo xtask rtems`: the link lines of `docs/rtems.md`, against a stand-in for a BSP.

pub mod last_words;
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

/// Code for this target runs on Linux. The target has no `std`, so our panic handler applies.
const TARGET: &str = "x86_64-unknown-none";

/// From `firmware/rtems`, the source that panics.
pub const PANICS: &str = "../../tests/rtems/panics.rs";

/// The source that calls functions which both Rust's library and C's define.
pub const MATHS: &str = "../../tests/rtems/maths.rs";

const REPORT: &str = "before \r\npanicked at src/lib.rs:11:9:\r\n100%s %n\r\n\
                     Rust panic\r\nthe fatal extension ran\r\n";

pub fn run(tools: Tools) -> Result<()> {
    let needed = [ARM_GCC, Tool::new("make", "make")];
    Toolchain::require(tools, &[Toolchain::new(TARGET)], &needed)?;
    let bsp = stand_in::install()?;

    let application = copy_application("src/lib.rs")?;
    make(&application, &bsp, &["check"])?;
    let expected = "Hello from Rust\r\nLine 2 is printed in a critical section\r\n";
    compare(&boot(&application.join("app.exe"))?, expected)?;
    println!("the application prints, and Rust replaces nothing of the C library");

    // One member of the builtins defines several functions, so the linker may take `memcpy` from a
    // member that it fetched for another reason. `--whole-archive` gives it such a reason.
    let for_another_reason =
        "-Wl,--allow-multiple-definition,--whole-archive $(rust_library) -Wl,--no-whole-archive";
    for libraries in ["", for_another_reason] {
        let setting = format!("SYSTEM_LIBRARIES={libraries}");
        let careless = make(&application, &bsp, &["check", &setting]).err();
        let error = careless.context("`make check` missed Rust's memcpy")?;
        ensure!(error.to_string().contains("memcpy comes from"), "{error}");
    }
    println!("with the Rust library first, `make check` fails, as it must");

    stand_in::describe("", stand_in::ABI_FLAGS)?;
    make(&application, &bsp, &["check"])?;
    compare(&boot(&application.join("app.exe"))?, expected)?;
    println!("a BSP with no ABI_FLAGS builds");

    check_another_bsp(&application, &bsp)?;
    println!("another BSP needs no `make clean`");
    check_change_of_flags(&bsp)?;
    println!("the image follows a change of Cargo's flags, and a change back");
    check_own_c(&bsp)?;
    println!("C that the application's build.rs compiles is not taken for Rust's builtins");

    let application = copy_application(MATHS)?;
    make(&application, &bsp, &["check"])?;
    compare(&boot(&application.join("app.exe"))?, "1 3 2\r\n")?;
    println!("what only Rust calls comes from the C library too");

    let application = copy_application(PANICS)?;
    make(&application, &bsp, &[])?;
    compare(&boot(&application.join("app.exe"))?, REPORT)?;
    println!("a panic prints, and the fatal extension runs");

    last_words::check(&bsp)?;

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
    // An earlier check may have left a build script here.
    fs::remove_file(to.join("build.rs")).ok();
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
    make.arg(format!("BSP={}", bsp.display()));
    make.arg(format!("RUST_TARGET={TARGET}"));
    make.args(
        toolchain
            .is_debian
            .then_some("CARGO_FLAGS=-Zbuild-std=core"),
    );
    output(make.args(arguments))
}

/// Runs `image` and returns what it printed. An image that hangs is an error.
fn boot(image: &Path) -> Result<String> {
    output(Command::new("timeout").arg("60").arg(image))
}

/// Switches to a second BSP and back. The second BSP sends `!` for each CR, which tells them apart.
fn check_another_bsp(application: &Path, bsp: &Path) -> Result<()> {
    let other = stand_in::install_another(bsp)?;
    for (bsp, end) in [(&*other, "Rust!"), (bsp, "Rust\r")] {
        make(application, bsp, &["check"])?;
        let printed = boot(&application.join("app.exe"))?;
        ensure!(
            printed.contains(end),
            "the last BSP's image printed {printed}"
        );
    }
    Ok(())
}

/// When flags change back, Cargo restores the library that it built before, with its old timestamp.
/// The Makefile must link again all the same, and must not link again when nothing has changed.
fn check_change_of_flags(bsp: &Path) -> Result<()> {
    let application = copy_application("src/lib.rs")?;
    append_to_manifest(&application, "[features]\nsecond = []\n")?;
    let source = r#"#![no_std]
        #[unsafe(no_mangle)]
        extern "C" fn app_main() { printk_runtime::printk!("%s\n", cfg!(feature = "second")); }"#;
    write(&application.join("src/lib.rs"), source)?;

    let image = application.join("app.exe");
    let first = (&[][..], "false\r\n");
    let second = (&["CARGO_FLAGS+=--features=second"][..], "true\r\n");
    for (arguments, expected) in [first, second, first] {
        make(&application, bsp, arguments)?;
        compare(&boot(&image)?, expected).context("`make` left a stale image")?;
    }
    let linked = image.metadata()?.modified()?;
    make(&application, bsp, &[])?;
    let is_untouched = image.metadata()?.modified()? == linked;
    ensure!(is_untouched, "`make` linked again with nothing changed");
    Ok(())
}

fn append_to_manifest(application: &Path, text: &str) -> Result<()> {
    let manifest = application.join("Cargo.toml");
    write(&manifest, fs::read_to_string(&manifest)? + text)
}

fn check_own_c(bsp: &Path) -> Result<()> {
    let application = copy_application("src/lib.rs")?;
    append_to_manifest(&application, "[build-dependencies]\ncc = '1.2'\n")?;
    let script = r#"fn main() { cc::Build::new().file("src/sensor.c").compile("sensor"); }"#;
    write(&application.join("build.rs"), script)?;
    write(
        &application.join("src/sensor.c"),
        "int read_sensor(void) { return 21; }\n",
    )?;
    let source = r#"#![no_std]
        unsafe extern "C" { safe fn read_sensor() -> i32; }
        #[unsafe(no_mangle)]
        extern "C" fn app_main() { printk_runtime::printk!("%d C\n", read_sensor()); }"#;
    write(&application.join("src/lib.rs"), source)?;
    make(&application, bsp, &["check"])?;
    compare(&boot(&application.join("app.exe"))?, "21 C\r\n")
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
