//! `cargo xtask cores`: builds `firmware/any-core` for the cores that have no board here.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};

use crate::board::Board;
use crate::elf;
use crate::process::project;
use crate::toolchain::Toolchain;
use crate::tools::Tools;

/// The instruction that masks interrupts, as it lies in memory.
const THUMB_CPSID: &[u8] = &0xB672_u16.to_le_bytes();
const ARM_CPSID: &[u8] = &0xF10C_0080_u32.to_le_bytes();
/// The top half of `msr cpsr_c`, after the low half's fixed byte.
const ARM_MSR: &[u8] = &[0xF0, 0x21, 0xE1];

/// These cover each of Arm's profiles, both instruction sets, and the cores without `cpsid`. Each
/// target costs a build of `core`.
const ARM_TARGETS: [(&str, &[u8]); 10] = [
    ("thumbv6m-none-eabi", THUMB_CPSID),
    ("thumbv7m-none-eabi", THUMB_CPSID),
    ("thumbv7em-none-eabihf", THUMB_CPSID),
    ("thumbv8m.base-none-eabi", THUMB_CPSID),
    ("thumbv8m.main-none-eabi", THUMB_CPSID),
    ("thumbv7a-none-eabi", THUMB_CPSID),
    ("thumbv8r-none-eabihf", THUMB_CPSID),
    ("armv7a-none-eabihf", ARM_CPSID),
    ("armv5te-none-eabi", ARM_MSR),
    ("thumbv4t-none-eabi", ARM_MSR),
];

const POSITION_INDEPENDENT: [&str; 2] = ["-Crelocation-model=pic", "-Clink-arg=-pie"];

pub fn run(tools: Tools) -> Result<()> {
    let debian = Toolchain::new("msp430-none-elf");
    Toolchain::require(tools, &[debian], &[Board::CortexM3.recipe().linker])?;
    for (target, mask) in ARM_TARGETS {
        let image = build(target, "", &[])?;
        let handler = elf::code(&image, &["rust_begin_unwind", "panic", "mask_"])?;
        ensure!(
            handler.windows(mask.len()).any(|code| code == mask),
            "{target}: the panic handler leaves interrupts on"
        );
        println!("{target} links with no warning, and a panic masks interrupts");
    }
    // The assembly must need no extension. RV32E lacks its registers, and must get the Rust loops.
    // With an FPU, the call of the assembly declares other registers.
    for target in [
        "riscv32i-unknown-none-elf",
        "riscv32e-unknown-none-elf",
        "riscv32imafc-unknown-none-elf",
    ] {
        build(target, "blocks", &[])?;
        println!("{target} links with no warning");
    }
    for board in [Board::CortexM0, Board::CortexM3, Board::Riscv32] {
        let target = board.recipe().target;
        let image = build(target, "blocks", &POSITION_INDEPENDENT)?;
        let relocated = elf::relocated_addresses(&image)?;
        ensure!(
            !relocated.is_empty() && relocated.iter().all(|address| address % 4 == 0),
            "{target}: a loader would have to patch an unaligned pointer: {relocated:x?}"
        );
        println!("{target} links as position-independent code");
    }
    check_unwind_tables()?;
    // No package has a linker for it, so `true` stands in, and the code generator is the test.
    build("msp430-none-elf", "", &["-Clinker=true"])?;
    println!("msp430-none-elf compiles");
    Ok(())
}

/// With LTO, a directive in our assembly can change how the whole program describes its frames.
fn check_unwind_tables() -> Result<()> {
    /// An entry has at least 8 bytes, and Arm's linker lets neighbouring functions share an entry.
    const BYTES_PER_FUNCTION: u64 = 4;
    for (board, table) in [
        (Board::Riscv32, ".eh_frame"),
        (Board::CortexM3, ".ARM.exidx"),
    ] {
        let target = board.recipe().target;
        let image = build(target, "", &["-Cforce-unwind-tables=yes"])?;
        let functions = elf::functions(&image)?;
        let ours = functions
            .iter()
            .filter(|(name, _)| name.contains("14printk_runtime"));
        let (count, size) = (ours.count() as u64, elf::section_size(&image, table)?);
        ensure!(
            count != 0 && size >= count * BYTES_PER_FUNCTION,
            "{target}: {table} has {size} bytes for {count} functions"
        );
        let size = elf::section_size(&build(target, "", &[])?, ".eh_frame")?;
        ensure!(size == 0, "{target}: an .eh_frame that nobody asked for");
        println!("{target} has unwind tables if they are asked for, and otherwise none");
    }
    Ok(())
}

/// The code generator has warnings of its own about assembly. Clippy never gets that far, and
/// `--deny` does not reach them.
fn build(target: &str, features: &str, flags: &[&str]) -> Result<PathBuf> {
    let toolchain = Toolchain::new(target);
    let mut cargo = toolchain.cargo("build", &project("firmware/any-core"), flags);
    let built = cargo.args(["--release", "--features", features]).output();
    let built = built.context("cannot run cargo")?;
    let report = String::from_utf8_lossy(&built.stderr);
    ensure!(
        built.status.success() && !report.contains("warning"),
        "{target}:\n{report}"
    );
    Ok(toolchain.products("release").join("any-core"))
}
