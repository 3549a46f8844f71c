//! An example in the manual that cannot run as a doc test is marked `rust,ignore`. This test checks
//! that each such example is an exact excerpt of a file that CI builds.

use std::fs;
use std::path::Path;

/// The last path in backticks in `text` that names a Rust file.
fn last_named_file(text: &str) -> Option<&str> {
    let mut spans = text.rsplit('`');
    spans.find(|span| span.contains('/') && Path::new(span).extension() == Some("rs".as_ref()))
}

#[test]
fn each_recipe_is_in_the_file_that_its_page_names() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let mut recipes = 0;
    for page in fs::read_dir(root.join("docs")).unwrap() {
        let path = page.unwrap().path();
        let page = fs::read_to_string(&path).unwrap();
        for (start, opening) in page.match_indices("```rust,ignore\n") {
            let file = root.join(last_named_file(&page[..start]).unwrap());
            let recipe = page[start + opening.len()..].split("```").next().unwrap();
            assert!(
                fs::read_to_string(&file).unwrap().contains(recipe),
                "a `rust,ignore` example in {} is not an excerpt of {}",
                path.display(),
                file.display()
            );
            recipes += 1;
        }
    }
    assert!(recipes >= 2);
}

#[test]
fn the_fault_handler_in_c_is_the_one_that_ci_boots() {
    let page = include_str!("../../docs/c-library.md");
    let (_, rest) = page.split_once("`firmware/c/fault.c`:\n\n```c\n").unwrap();
    let (recipe, _) = rest.split_once("```").unwrap();
    assert!(include_str!("../../firmware/c/fault.c").contains(recipe));
}

#[test]
fn the_readme_opens_with_the_example_that_it_tells_you_to_run() {
    let (_, rest) = include_str!("../../README.md")
        .split_once("```rust\n")
        .unwrap();
    let (shown, _) = rest.split_once("```").unwrap();
    let example = include_str!("../../printk-runtime/examples/hello.rs");
    for line in shown.lines() {
        assert!(example.contains(line), "the example lacks `{line}`");
    }
}
