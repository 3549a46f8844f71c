//! Checks which programs compile, and what the compiler says about those that do not.
//!
//! Each file in a `fail` folder marks every expected error with `//~` and a part of our message.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// The release whose wording the `.stderr` files hold. To renew them, set `TRYBUILD=overwrite`.
const SNAPSHOT_RUSTC: &str = "rustc 1.95.";

#[test]
fn trybuild_cases() {
    let cases = trybuild::TestCases::new();
    cases.pass("pass/*.rs");
    let rustc = env::var_os("RUSTC").unwrap_or("rustc".into());
    let version = Command::new(rustc).arg("--version").output().unwrap();
    if version.stdout.starts_with(SNAPSHOT_RUSTC.as_bytes()) {
        cases.compile_fail("fail/*.rs");
    } else {
        // The test harness would hide the output of `eprintln!`. `.ci/run` repeats this line.
        let notice = format!("SKIPPED: the exact compile errors, which need {SNAPSHOT_RUSTC}x");
        writeln!(io::stderr(), "{notice}").unwrap();
    }
}

#[test]
fn errors_are_exactly_those_marked() {
    assert_marked_errors("fail", "derive", &[]);
}

#[test]
fn debug_fallback_lets_no_float_through() {
    let shared = ["fail/wrapped_type.rs"];
    assert_marked_errors("fail-with-fallback", "debug-fallback derive", &shared);
}

/// A `//~` mark checks only an error's first line, so this test reads the notes below that line.
#[test]
fn the_advice_fits_the_mistake() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let cases = [
        "any_value",
        "assertion",
        "nearly_an_integer",
        "wrapped_type",
        "wrong_type",
    ]
    .map(|name| root.join(format!("fail/{name}.rs")));
    let report = check(root, "advice", "derive", &cases, "human");
    let advises = |file, error, advice| notes(&report, file, error).contains(advice);

    for (file, error, advice) in [
        ("assertion", "not `&Option<u8>`", "as_ref()"),
        ("nearly_an_integer", "not `Option<i32>`", "`%v`"),
        ("nearly_an_integer", "cannot print `Ref<", "`*guard`"),
        ("any_value", "not `Error<ErrorKind>`", "type parameters"),
        ("any_value", "`Error<Error<Opaque>>`", "type parameters"),
        ("any_value", "not `Rounded<{integer}>`", "`Fixed(2150, 2)`"),
        ("wrong_type", "not `char`", "`%c`"),
        ("wrong_type", "not `Uart`", "derive or implement `Print`"),
        ("any_value", "not `Result<u8, u8>`", "`%v`"),
        (
            "wrapped_type",
            "`Rounded<Position>`",
            "the number inside your type",
        ),
        (
            "wrapped_type",
            "Fixed<[u16; 2]>",
            "the number inside your type",
        ),
        ("wrapped_type", "`%d` takes an integer", "`%v`"),
    ] {
        assert!(advises(file, error, advice), "{error}\n\n{report}");
    }
}

/// Returns the `= note:` lines of the first error in `file` whose first line contains `error`.
///
/// The quoted source is left out, because the `//~` mark in it could satisfy a test.
fn notes(report: &str, file: &str, error: &str) -> String {
    let location = format!("{file}.rs:");
    let is_wanted = |diagnostic: &&str| {
        let mut lines = diagnostic.lines();
        lines.next().is_some_and(|line| line.contains(error))
            && lines.next().is_some_and(|line| line.contains(&location))
    };
    // Cargo's own lines come first, so every error follows a newline.
    let Some(diagnostic) = report.split("\nerror").find(is_wanted) else {
        panic!("{file}.rs has no error with {error}\n\n{report}");
    };
    let lines = diagnostic.lines().take_while(|line| !line.is_empty());
    let notes: String = lines
        .filter(|line| line.trim_start().starts_with("= note:"))
        .collect();
    assert!(!notes.is_empty(), "no advice in error{diagnostic}");
    notes
}

/// Checks that each marked line has its error and no other line has any. This works on any release.
///
/// The cases are the files in `folder`, and the `shared` files from another folder.
fn assert_marked_errors(folder: &str, features: &str, shared: &[&str]) {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let files = fs::read_dir(root.join(folder))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let cases: Vec<_> = files
        .filter(|path| path.extension().unwrap() == "rs")
        .chain(shared.iter().map(|path| root.join(path)))
        .collect();
    assert!(!cases.is_empty());
    let report = check(root, folder, features, &cases, "short");

    for case in &cases {
        let mut errors = errors_by_line(&report, case);
        let source = fs::read_to_string(case).unwrap();
        for (line, text) in (1..).zip(source.lines()) {
            let found = errors.remove(&line).unwrap_or_default();
            let is_right = match text.split_once("//~ ") {
                Some((_, expected)) => matches!(found[..], [error] if error.contains(expected)),
                None => found.is_empty(),
            };
            assert!(
                is_right,
                "{}:{line} got {found:?}\n\n{report}",
                case.display()
            );
        }
    }
}

/// Returns what `cargo check` reports for `cases`, as the binaries of a scratch package in `folder`.
fn check(root: &Path, folder: &str, features: &str, cases: &[PathBuf], format: &str) -> String {
    let package = Path::new(env!("CARGO_TARGET_TMPDIR")).join(folder);
    let features: Vec<_> = features.split(' ').collect();
    let mut manifest = vec![format!(
        "[workspace]\n[package]\nname = '{folder}'\nedition = '2024'\n\
         [dependencies]\nprintk-runtime = {{ path = '{}', features = {features:?} }}",
        root.with_file_name("printk-runtime").display()
    )];
    manifest.extend(cases.iter().map(|case| {
        let name = case.file_stem().unwrap().to_string_lossy();
        format!("[[bin]]\nname = '{name}'\npath = '{}'", case.display())
    }));
    fs::create_dir_all(&package).unwrap();
    fs::write(package.join("Cargo.toml"), manifest.join("\n")).unwrap();
    fs::copy(
        root.with_file_name("Cargo.lock"),
        package.join("Cargo.lock"),
    )
    .unwrap();
    let output = Command::new(env!("CARGO"))
        .args("check --offline --keep-going --color=never".split(' '))
        .args(["--message-format", format])
        // The scratch packages share one directory, so that their dependencies are built once.
        .args(["--target-dir", "../ui-target"])
        .current_dir(package)
        .output()
        .unwrap();
    String::from_utf8(output.stderr).unwrap()
}

/// Picks out the lines `path:line:column: error...` of one case.
fn errors_by_line<'a>(report: &'a str, case: &Path) -> BTreeMap<usize, Vec<&'a str>> {
    let prefix = format!("{}:", case.display());
    let mut errors = BTreeMap::<_, Vec<_>>::new();
    for located in report.lines().filter_map(|line| line.strip_prefix(&prefix)) {
        if let Some((position, message)) = located.split_once(": error") {
            let (line, _column) = position.split_once(':').unwrap();
            errors
                .entry(line.parse().unwrap())
                .or_default()
                .push(message);
        }
    }
    errors
}

#[test]
fn the_first_advice_for_a_foreign_wrapper_is_to_derive_debug() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let cases = [root.join("fail-with-fallback/no_way.rs")];
    let report = check(
        root,
        "fallback-advice",
        "debug-fallback derive",
        &cases,
        "human",
    );
    let notes = notes(&report, "no_way", "`WaitResult<Message>`");
    assert!(
        notes
            .trim_start()
            .starts_with("= note: add `#[derive(Debug)]`"),
        "{notes}"
    );
}
