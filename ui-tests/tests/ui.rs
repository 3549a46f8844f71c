//! Each file in a `fail` folder marks every error that it expects with `//~` and part of our message.

use std::collections::BTreeMap;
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
    }
}

#[test]
fn errors_are_exactly_those_marked() {
    assert_marked_errors("fail", "derive");
}

#[test]
fn debug_fallback_lets_no_float_through() {
    assert_marked_errors("fail-with-fallback", "debug-fallback derive");
}

/// The marks hold only an error's first line.
#[test]
fn the_advice_fits_the_mistake() {
    let advice = |file: &str, error: &str| {
        let snapshot = fs::read_to_string(format!("fail/{file}.stderr")).unwrap();
        let found = snapshot.split("\n\n").find(|text| text.contains(error));
        found.unwrap().to_owned()
    };
    assert!(advice("assertion", "not `&Option<u8>`").contains("as_ref()"));
    assert!(advice("nearly_an_integer", "not `Option<i32>`").contains("`%v`"));
    assert!(advice("any_value", "not `Result<u8, u8>`").contains("`%v`"));
    for error in ["not `char`", "not `Uart`", "`%x` takes an integer"] {
        assert!(!advice("wrong_type", error).contains("%v"), "{error}");
    }
}

/// On any release: each marked line has its error, and no other line has any.
fn assert_marked_errors(folder: &str, features: &str) {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let files = fs::read_dir(root.join(folder))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let cases: Vec<_> = files
        .filter(|path| path.extension().unwrap() == "rs")
        .collect();
    assert!(!cases.is_empty());
    let report = check(root, folder, features, &cases);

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

/// What `cargo check` says of `cases`, as the binaries of a scratch package.
fn check(root: &Path, folder: &str, features: &str, cases: &[PathBuf]) -> String {
    let package = Path::new(env!("CARGO_TARGET_TMPDIR")).join(folder);
    let features: Vec<_> = features.split(' ').collect();
    let mut manifest = vec![format!(
        "[workspace]\n[package]\nname = 'cases'\nedition = '2024'\n\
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
        .args("check --offline --keep-going --message-format=short --color=never".split(' '))
        .args(["--target-dir", "target"])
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
