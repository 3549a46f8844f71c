//! The runtime's modules are layered as `docs/architecture.md` draws them, and no files use one
//! another in a circle.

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

/// Does the work of [`used_paths`]. It leaves out comments, visibilities and macros' `$crate`.
fn paths_in(source: &str, module: &str) -> Vec<String> {
    let (mut code, mut is_in_inner_module) = (String::new(), false);
    let source = source.replace("$crate", "").replace("(in crate", "(");
    for line in source.lines() {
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
                  mod tests {\n    use super::F;\n}\npub(in crate::io) fn g() { crate::h::i(super::J) }";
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

/// The methods that `source` adds to types from other files. A caller needs no path to use these.
fn added_methods(source: &str) -> Vec<&str> {
    let all_words: Vec<_> = words(source).collect();
    let declarations = all_words
        .windows(2)
        .filter(|pair| matches!(pair[0], "struct" | "enum"));
    let types: Vec<_> = declarations.map(|pair| pair[1]).collect();
    let (mut methods, mut is_adding) = (Vec::new(), false);
    for line in source.lines() {
        if line.starts_with("impl") && !line.contains(" for ") {
            is_adding = !words(line).any(|name| types.contains(&name));
        }
        is_adding &= line != "}";
        if is_adding && !line.trim_start().starts_with("//") {
            methods.extend(words(line).skip_while(|&word| word != "fn").nth(1));
        }
    }
    methods
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    let parts = text.split(|c: char| !c.is_alphanumeric() && c != '_');
    parts.filter(|word| !word.is_empty())
}

/// The source of each file, by the name of its module.
type Sources = BTreeMap<String, String>;

/// The other files that the file `user` depends on.
fn used_files<'a>(user: &str, sources: &'a Sources) -> Vec<&'a str> {
    let modules = || sources.keys().map(String::as_str);
    let source = &sources[user];
    // In sorted order, the innermost module that contains a path comes last.
    let file_with = |path: String| modules().rfind(|module| is_within(&path, module));
    let named = paths_in(source, user).into_iter().filter_map(file_with);
    // A `mod.rs` declares the files of its folder, and may pass on their items.
    let declared = modules().filter(|&module| parent(module) == user);
    let calls = |method: &&str| {
        let mut code = source
            .lines()
            .filter(|line| !line.trim_start().starts_with("//"));
        code.any(|line| line.contains(&format!(".{method}(")))
    };
    let called = modules().filter(|&module| {
        parent(module) == parent(user) && added_methods(&sources[module]).iter().any(calls)
    });
    let files = named.chain(declared).chain(called);
    files.filter(|&module| module != user).collect()
}

/// Returns a circle of files in which each file uses the next, if there is such a circle.
fn find_circle(sources: &Sources) -> Option<Vec<&str>> {
    let modules = sources.keys().map(String::as_str);
    let mut remaining: BTreeMap<_, _> = modules
        .map(|module| (module, used_files(module, sources)))
        .collect();
    // Removing the files that use no remaining file leaves only those that lead to a circle.
    while let Some((&leaf, _)) = remaining.iter().find(|(_, used)| used.is_empty()) {
        remaining.remove(leaf);
        for used in remaining.values_mut() {
            used.retain(|&module| module != leaf);
        }
    }

    let mut trail = vec![*remaining.keys().next()?];
    loop {
        let next = remaining[trail.last()?][0];
        if let Some(start) = trail.iter().position(|&module| module == next) {
            return Some(trail.split_off(start));
        }
        trail.push(next);
    }
}

fn circle_in(files: &[(&str, &str)]) -> Option<String> {
    let owned = |&(module, source): &(&str, &str)| (module.to_owned(), source.to_owned());
    Some(find_circle(&files.iter().map(owned).collect())?.join(" "))
}

#[test]
fn a_circle_of_any_length_is_found() {
    let (a, b, c) = (
        ("a", "crate::b"),
        ("b", "crate::z crate::c::C"),
        ("c", "crate::d"),
    );
    assert_eq!(circle_in(&[a, b, c, ("d", "crate::z"), ("z", "")]), None);
    assert_eq!(circle_in(&[a, ("b", "super::a::A")]).unwrap(), "a b");
    assert_eq!(
        circle_in(&[a, b, c, ("d", "crate::b"), ("z", "")]).unwrap(),
        "b c d"
    );
}

#[test]
fn a_circle_through_a_mod_rs_is_found() {
    let (folder, inner) = (("a", ""), ("a::b", "crate::c"));
    assert_eq!(
        circle_in(&[folder, ("a::b", "super::A")]).unwrap(),
        "a a::b"
    );
    assert_eq!(
        circle_in(&[folder, inner, ("c", "crate::a::A")]).unwrap(),
        "a a::b c"
    );
    assert_eq!(
        circle_in(&[folder, inner, ("a::d", ""), ("c", "crate::a::d::D")]),
        None
    );
}

#[test]
fn a_circle_through_a_method_in_another_file_is_found() {
    let adds = (
        "b",
        "use super::a::A;\nimpl<T> A<T> {\n    pub fn go(&self) {}\n}",
    );
    let declares = (
        "b",
        "use super::a::A;\nstruct B;\nimpl B {\n    fn go(&self) {}\n}",
    );
    assert_eq!(circle_in(&[("a", "self.go()"), adds]).unwrap(), "a b");
    assert_eq!(circle_in(&[("a", "// self.go()"), adds]), None);
    assert_eq!(circle_in(&[("a", "self.go()"), declares]), None);
}

#[test]
fn no_files_use_one_another_in_a_circle() {
    let with_source = |file: &PathBuf| (module_in(file), fs::read_to_string(file).unwrap());
    let sources = files(Path::new(SOURCE)).iter().map(with_source).collect();
    assert_eq!(find_circle(&sources), None, "each of these uses the next");
}
