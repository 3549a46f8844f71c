//! The runtime's modules are layered as `docs/architecture.md` draws them.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

const SOURCE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../printk-runtime/src");

/// Each module in the diagram, and its height.
fn layers() -> BTreeMap<&'static str, usize> {
    let page = include_str!("../../docs/architecture.md");
    let diagram = page
        .split("```text")
        .nth(1)
        .unwrap()
        .split("```")
        .next()
        .unwrap();
    let modules = |(height, line): (usize, &'static str)| {
        let names = line.split_once('|').unwrap().1;
        names.split_whitespace().map(move |name| (name, height))
    };
    diagram
        .trim()
        .lines()
        .rev()
        .enumerate()
        .flat_map(modules)
        .collect()
}

fn files(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries
            .flat_map(|entry| files(&entry.unwrap().path()))
            .collect(),
        Err(_) if path.extension().unwrap() == "rs" && !path.ends_with("lib.rs") => {
            vec![path.into()]
        }
        Err(_) => Vec::new(),
    }
}

/// The paths that follow `prefix` in the code of `file`, outside comments and macros' `$crate`.
fn paths_after(prefix: &str, file: &Path) -> Vec<String> {
    let source = fs::read_to_string(file).unwrap().replace("$crate", "");
    let code = source
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"));
    let code = code.collect::<Vec<_>>().join(
        "
",
    );
    code.split(prefix).skip(1).flat_map(leading_paths).collect()
}

/// The path at the start of `code`, or one path for each name in a group such as `io::{hook, route}`.
fn leading_paths(code: &str) -> Vec<String> {
    let is_in_path = |c: char| c.is_alphanumeric() || c == '_' || c == ':';
    let (path, rest) = code.split_at(code.find(|c| !is_in_path(c)).unwrap_or(code.len()));
    match rest.strip_prefix('{').and_then(|rest| rest.split_once('}')) {
        Some((names, _)) if path.ends_with("::") => {
            let names = names
                .split(',')
                .map(str::trim)
                .filter(|name| !name.is_empty());
            names.map(|name| format!("{path}{name}")).collect()
        }
        _ => vec![path.to_owned()],
    }
}

/// The first segment of each path that [`paths_after`] finds.
fn named_after(prefix: &str, file: &Path) -> Vec<String> {
    let first_segment = |path: String| path.split(':').next().unwrap().to_owned();
    paths_after(prefix, file)
        .into_iter()
        .map(first_segment)
        .collect()
}

/// The innermost module in the diagram that contains `path`.
fn module_of(path: &str) -> Option<&'static str> {
    let contains_path = |module: &&str| format!("{path}::").starts_with(&format!("{module}::"));
    layers().into_keys().rfind(contains_path)
}

fn height_of(path: &str) -> Option<usize> {
    module_of(path).map(|module| layers()[module])
}

#[test]
fn the_source_folder_lists_at_most_13_entries() {
    assert!(fs::read_dir(SOURCE).unwrap().count() <= 13);
}

#[test]
fn each_module_uses_only_those_below_it() {
    for file in files(Path::new(SOURCE)) {
        let relative = file.strip_prefix(SOURCE).unwrap().with_extension("");
        let segments: Vec<_> = relative
            .iter()
            .map(|segment| segment.to_str().unwrap())
            .collect();
        let module = segments.join("::");
        let used_paths = paths_after("crate::", &file);
        // The `mod.rs` of a folder that holds several layers only declares them.
        if module.ends_with("::mod") && used_paths.is_empty() {
            continue;
        }
        let height = height_of(&module).unwrap_or_else(|| panic!("{module} is not in the diagram"));
        for used in used_paths {
            let is_own_module = module_of(&used) == module_of(&module);
            assert!(
                is_own_module || height_of(&used).is_some_and(|below| below < height),
                "{} uses {used}",
                file.display()
            );
        }
    }
}

#[test]
fn no_two_files_of_a_module_use_each_other() {
    for file in files(Path::new(SOURCE)) {
        let own_name = file.file_stem().unwrap().to_str().unwrap();
        for used in named_after("super::", &file)
            .into_iter()
            .filter(|used| !used.is_empty())
        {
            let sibling = file.with_file_name(format!("{used}.rs"));
            assert!(
                used.starts_with(char::is_lowercase),
                "{} uses its mod.rs",
                file.display()
            );
            let is_mutual = sibling.exists()
                && named_after("super::", &sibling)
                    .iter()
                    .any(|back| back == own_name);
            assert!(!is_mutual, "{} and {used} use each other", file.display());
        }
    }
}
