//! A Rust library linked with the stand-in for the RTEMS kernel.

#![cfg(target_os = "linux")]

mod c_programs;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use c_programs::{compiler_with, link_and_run, scratch, stdout_of};

fn archive() -> &'static Path {
    static ARCHIVE: OnceLock<PathBuf> = OnceLock::new();
    ARCHIVE.get_or_init(|| build("rtems", ""))
}

fn build(directory: &str, features: &str) -> PathBuf {
    let target = scratch(directory);
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .current_dir("rtems")
        .args(["build", "--release", "--features", features]);
    stdout_of(cargo.arg("--target-dir").arg(&target));
    target.join("release/librtems_application.a")
}

fn with_kernel(name: &str) -> Command {
    let mut compiler = compiler_with(Path::new("../printk-c/include"));
    compiler.args([&format!("rtems/{name}.c"), "rtems/kernel.c", "-pthread"]);
    compiler
}

fn run(name: &str) -> String {
    link_and_run(&mut with_kernel(name), archive(), name)
}

/// For a program that spins. Valgrind runs one thread at a time, and may never deliver its signals.
fn link(name: &str) -> PathBuf {
    let program = scratch(name);
    stdout_of(with_kernel(name).arg(archive()).arg("-o").arg(&program));
    program
}

#[test]
fn inside_rtems_the_kernel_is_the_console() {
    assert_eq!(run("init"), "9 checks\n");
    let with_blocks = build("rtems-blocks", "printk-runtime/blocks");
    assert_eq!(
        link_and_run(&mut with_kernel("init"), &with_blocks, "blocks"),
        "9 checks\n"
    );
}

#[test]
fn a_signed_char_crosses_as_a_byte() {
    assert_eq!(run("signs"), "8 checks\n");
}

#[test]
fn the_stand_in_deadlocks_on_a_nested_spin_lock() {
    assert_eq!(stdout_of(&mut Command::new(link("nested"))), "deadlock\n");
}

#[test]
fn the_critical_section_keeps_lines_whole_and_nests() {
    let program = link("lines");
    for processors in ["1", "2", "4"] {
        let ways = ["0", "1", "2"];
        let lines = ways.map(|way| stdout_of(Command::new(&program).args([processors, way])));
        assert_eq!(lines, ["torn\n", "whole\n", "whole\n"], "on {processors}");
    }
}
