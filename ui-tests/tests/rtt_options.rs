//! Checks which options `connect!(rtt, ...)` accepts, and what the compiler says about the others.

use std::fs;
use std::path::Path;
use std::process::Command;

/// Options, and part of the only error that they must cause. An empty part means no error.
const CASES: &[(&str, &str)] = &[
    ("", ""),
    ("size = 64,", ""),
    ("blocking = cfg!(debug_assertions), size = 4 * BYTES", ""),
    (
        "input_size = BYTES, blocking = std::env::args().count() > 1",
        "",
    ),
    (
        "size = 64, input_size = 8, blocking = true, section = \"rtt\"",
        "",
    ),
    (
        "section = \"rtt\", blocking = true, input_size = 8, size = 64,",
        "",
    ),
    (
        "size = 8, size = 8",
        "option `size` of `connect!(rtt)` is given more than once",
    ),
    (
        "input_size = 8, size = 8, input_size = 9",
        "option `input_size` of",
    ),
    ("blocking = true, blocking = false,", "option `blocking` of"),
    (
        "section = \"a\", section = \"b\", size = 8",
        "option `section` of",
    ),
    (
        "block = true",
        "has no option `block`: its options are `size`,",
    ),
    (
        "size = 8, repeated = 1, blocking = true",
        "has no option `repeated`",
    ),
    ("blocking", "as `name = value`"),
    ("size = 8 blocking = true", "with commas between them"),
    ("size = 1", "`size` must be at least 2"),
    ("input_size = 0", ""),
    ("input_size = 1", "`input_size` must be at least 2, or 0"),
    ("blocking = 1", "expected `bool`"),
    ("blocking = *std::ptr::null()", "requires unsafe"),
];

#[test]
fn options_come_in_any_order_and_mistakes_are_named() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let package = Path::new(env!("CARGO_TARGET_TMPDIR")).join("rtt-options");
    fs::create_dir_all(&package).unwrap();
    let manifest = format!(
        "[workspace]\n[package]\nname = 'case'\nedition = '2024'\n[lib]\npath = 'lib.rs'\n\
         [dependencies]\nprintk-runtime = {{ path = '{}', features = ['rtt'] }}",
        root.with_file_name("printk-runtime").display()
    );
    fs::write(package.join("Cargo.toml"), manifest).unwrap();
    let lock = root.with_file_name("Cargo.lock");
    fs::copy(lock, package.join("Cargo.lock")).unwrap();

    for (options, expected) in CASES {
        let source = format!(
            "pub const BYTES: usize = 80;\n\
             pub fn start() {{ printk_runtime::connect!(rtt, {options}) }}"
        );
        fs::write(package.join("lib.rs"), source).unwrap();
        let output = Command::new(env!("CARGO"))
            .args("check --message-format=short --color=never".split(' '))
            // The packages of `ui.rs` use this folder too, so the macros are built only once.
            .args(["--target-dir", "../ui-target"])
            .current_dir(&package)
            .output()
            .unwrap();
        let report = String::from_utf8(output.stderr).unwrap();
        let errors: Vec<_> = (report.lines())
            .filter(|line| line.contains(": error"))
            .collect();
        let is_right = match errors[..] {
            [] => expected.is_empty() && output.status.success(),
            [error] => !expected.is_empty() && error.contains(expected),
            _ => false,
        };
        assert!(is_right, "connect!(rtt, {options}):\n{report}");
    }
}
