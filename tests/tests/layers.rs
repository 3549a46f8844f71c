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

/// The names that follow `prefix` in the code of `file`, outside comments and macros' `$crate`.
fn named_after(prefix: &str, file: &Path) -> Vec<String> {
    let source = fs::read_to_string(file).unwrap().replace("$crate", "");
    let code = source
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"));
    let name = |rest: &str| {
        rest.split(|c: char| !c.is_alphanumeric() && c != '_')
            .next()
            .unwrap()
            .to_owned()
    };
    code.flat_map(|line| line.split(prefix).skip(1).map(name))
        .collect()
}

#[test]
fn each_module_uses_only_those_below_it() {
    let layers = layers();
    for file in files(Path::new(SOURCE)) {
        let top = file.strip_prefix(SOURCE).unwrap().iter().next().unwrap();
        let module = top.to_str().unwrap().trim_end_matches(".rs");
        let height = layers
            .get(module)
            .unwrap_or_else(|| panic!("{module} is not in the diagram"));
        for used in named_after("crate::", &file) {
            // The macros expand to calls of `expansion` and `directives`.
            let used = if used.ends_with("printk") {
                "expansion"
            } else {
                &used
            };
            assert!(
                layers.get(used).is_some_and(|below| below < height),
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
