//! The manual's code that cannot run on a desktop is taken from programs that are booted.

use std::fs;
use std::path::Path;

#[test]
fn each_recipe_is_in_the_file_that_its_page_names() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let mut recipes = 0;
    for page in fs::read_dir(root.join("docs")).unwrap() {
        let page = fs::read_to_string(page.unwrap().path()).unwrap();
        for (start, opening) in page.match_indices("```rust,ignore\n") {
            let (_, named) = page[..start].rsplit_once("`firmware/").unwrap();
            let file = root.join("firmware").join(named.split('`').next().unwrap());
            let recipe = page[start + opening.len()..].split("```").next().unwrap();
            assert!(
                fs::read_to_string(&file).unwrap().contains(recipe),
                "{}",
                file.display()
            );
            recipes += 1;
        }
    }
    assert!(recipes >= 2);
}
