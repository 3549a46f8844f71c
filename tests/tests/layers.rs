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

/// The module that `file` holds, such as `io::hook` for `io/hook/mod.rs`.
fn module_in(file: &Path) -> String {
    let relative = file.strip_prefix(SOURCE).unwrap().with_extension("");
    let names = relative.iter().map(|name| name.to_str().unwrap());
    let names: Vec<_> = names.filter(|&name| name != "mod").collect();
    names.join("::")
}

fn parent(module: &str) -> &str {
    module.rsplit_once("::").map_or("", |(parent, _)| parent)
}

/// Every path that `file` starts with `crate::` or `super::`, written from the crate's root.
fn used_paths(file: &Path) -> Vec<String> {
    paths_in(&fs::read_to_string(file).unwrap(), &module_in(file))
}

/// Does the work of [`used_paths`]. It leaves out comments, and macros' `$crate`.
fn paths_in(source: &str, module: &str) -> Vec<String> {
    let (mut code, mut is_in_inner_module) = (String::new(), false);
    for line in source.replace("$crate", "").lines() {
        is_in_inner_module &= line != "}";
        is_in_inner_module |= line.starts_with("mod ") && line.ends_with('{');
        if line.trim_start().starts_with("//") {
            continue;
        }
        // Inside a module such as `tests`, the first `super` is the file itself.
        let start = if is_in_inner_module {
            module
        } else {
            parent(module)
        };
        code += &line
            .replace("super::super::", &format!("crate::{}::", parent(start)))
            .replace("super::", &format!("crate::{start}::"))
            .replace("crate::::", "crate::");
        code.push('\n');
    }
    let paths = code.split("crate::").skip(1);
    paths.flat_map(leading_paths).collect()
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

/// Whether `path` names `module`, or something inside `module`.
fn is_within(path: &str, module: &str) -> bool {
    format!("{path}::").starts_with(&format!("{module}::"))
}

/// The innermost module in the diagram that contains `path`.
fn module_of(path: &str) -> Option<&'static str> {
    layers().into_keys().rfind(|module| is_within(path, module))
}

fn height_of(path: &str) -> Option<usize> {
    module_of(path).map(|module| layers()[module])
}

#[test]
fn both_forms_of_a_path_are_read() {
    let source = "use super::{b, c::D};\nuse super::super::e; // crate\n// crate::no\n\
                  mod tests {\n    use super::F;\n}\nfn g() { crate::h::i(super::J) }";
    assert_eq!(
        paths_in(source, "io::a"),
        ["io::b", "io::c::D", "e", "io::a::F", "h::i", "io::J"]
    );
}

#[test]
fn each_module_uses_only_those_below_it() {
    for file in files(Path::new(SOURCE)) {
        let (module, used_paths) = (module_in(&file), used_paths(&file));
        // The `mod.rs` of a folder that holds several layers only declares them.
        if file.ends_with("mod.rs") && used_paths.is_empty() {
            continue;
        }
        let height = height_of(&module).unwrap_or_else(|| panic!("{module} is not in the diagram"));
        for used in used_paths {
            let is_own_module = module_of(&used) == module_of(&module);
            assert!(
                is_own_module || height_of(&used).is_some_and(|below| below < height),
                "{module} uses {used}"
            );
        }
    }
}

#[test]
fn no_two_files_of_a_module_use_each_other() {
    let with_paths = |file: &PathBuf| (module_in(file), used_paths(file));
    let paths: BTreeMap<_, _> = files(Path::new(SOURCE)).iter().map(with_paths).collect();
    let uses = |user: &str, used: &str| paths[user].iter().any(|path| is_within(path, used));
    for (module, used_paths) in &paths {
        // A `mod.rs` declares the files of its folder, so they must not use its items in return.
        for path in used_paths {
            let is_in_mod_rs = parent(path) == parent(module) && !paths.contains_key(path);
            assert!(!is_in_mod_rs, "{module} uses {path} through its mod.rs");
        }
        for other in paths.keys().filter(|&other| other != module) {
            let are_siblings = parent(other) == parent(module);
            assert!(
                !(are_siblings && uses(module, other) && uses(other, module)),
                "{module} and {other} use each other"
            );
        }
    }
}
