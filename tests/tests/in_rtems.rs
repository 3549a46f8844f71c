//! A Rust library linked with the stand-in for the RTEMS kernel.

#![cfg(target_os = "linux")]

mod c_programs;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use c_programs::{compiler_with, link_and_run, scratch, stdout_of};

fn archive() -> &'static Path {
    static ARCHIVE: OnceLock<PathBuf> = OnceLock::new();
    ARCHIVE.get_or_init(|| {
        let target = scratch("rtems");
        let mut cargo = Command::new(env!("CARGO"));
        stdout_of(
            cargo
                .current_dir("rtems")
                .args(["build", "--release", "--target-dir"])
                .arg(&target),
        );
        target.join("release/librtems_application.a")
    })
}

fn with_kernel(name: &str) -> Command {
    let mut compiler = compiler_with(Path::new("../printk-c/include"));
    compiler.args([&format!("rtems/{name}.c"), "rtems/kernel.c", "-pthread"]);
    compiler
}

fn run(name: &str) -> String {
    link_and_run(&mut with_kernel(name), archive(), name)
}

#[test]
fn inside_rtems_the_kernel_is_the_console() {
    assert_eq!(run("init"), "8 checks\n");
}

#[test]
fn a_signed_char_crosses_as_a_byte() {
    assert_eq!(run("signs"), "4 checks\n");
}

#[test]
fn the_stand_in_deadlocks_on_a_nested_spin_lock() {
    assert_eq!(run("nested"), "deadlock\n");
}

#[test]
fn the_critical_section_keeps_lines_whole_and_nests() {
    // Not under valgrind, which runs one thread at a time.
    let program = scratch("lines");
    stdout_of(with_kernel("lines").arg(archive()).arg("-o").arg(&program));
    for processors in ["1", "2", "4"] {
        let ways = ["0", "1", "2"];
        let lines = ways.map(|way| stdout_of(Command::new(&program).args([processors, way])));
        assert_eq!(lines, ["torn\n", "whole\n", "whole\n"], "on {processors}");
    }
}
