//! Every relative link in the manual leads to a file, and every anchor to a heading in that file.

use std::fs;
use std::path::{Path, PathBuf};

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// The Markdown files at the top of the checkout and in `docs`.
fn pages() -> Vec<PathBuf> {
    let folders = [root().to_owned(), root().join("docs")];
    let entries = folders.iter().flat_map(|path| fs::read_dir(path).unwrap());
    let paths = entries.map(|entry| entry.unwrap().path());
    paths.filter(|path| is_markdown(path)).collect()
}

fn is_markdown(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "md")
}

/// The destinations of the links and images in `markdown`, except for web addresses.
fn relative_links(markdown: &str) -> Vec<String> {
    let destination = |event| match event {
        Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
            Some(dest_url.into_string())
        }
        _ => None,
    };
    let links = Parser::new_ext(markdown, Options::ENABLE_TABLES).filter_map(destination);
    links.filter(|link| !link.contains("://")).collect()
}

/// The anchors that GitHub gives to the headings in `markdown`.
fn anchors(markdown: &str) -> Vec<String> {
    let mut anchors = Vec::new();
    let mut heading = String::new();
    for event in Parser::new_ext(markdown, Options::ENABLE_TABLES) {
        match event {
            Event::Start(Tag::Heading { .. }) => heading.clear(),
            Event::Text(text) | Event::Code(text) => heading.push_str(&text),
            Event::End(TagEnd::Heading(_)) => {
                let mut name = heading.to_lowercase().replace(' ', "-");
                name.retain(|letter| letter.is_alphanumeric() || "-_".contains(letter));
                // A repeated heading gets a number.
                let (mut anchor, mut repeats) = (name.clone(), 0);
                while anchors.contains(&anchor) {
                    repeats += 1;
                    anchor = format!("{name}-{repeats}");
                }
                anchors.push(anchor);
            }
            _ => {}
        }
    }
    anchors
}

fn resolves(page: &Path, link: &str) -> bool {
    let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
    let target = match file {
        "" => page.to_owned(),
        _ => page.with_file_name(file),
    };
    if anchor.is_empty() || !is_markdown(&target) {
        return target.exists();
    }
    fs::read_to_string(target).is_ok_and(|text| anchors(&text).iter().any(|name| name == anchor))
}

#[test]
fn every_relative_link_resolves() {
    let (mut checked, mut dead) = (0, Vec::new());
    for page in pages() {
        for link in relative_links(&fs::read_to_string(&page).unwrap()) {
            checked += 1;
            if !resolves(&page, &link) {
                dead.push(format!("{} links to {link}", page.display()));
            }
        }
    }
    assert!(dead.is_empty(), "dead links:\n{}", dead.join("\n"));
    assert!(checked > 50, "only {checked} links were found");
}

#[test]
fn a_missing_file_or_heading_is_a_dead_link() {
    let readme = root().join("README.md");
    assert!(resolves(&readme, "docs/logging.md#the-log-crate"));
    for link in ["docs/missing.md", "docs/logging.md#missing", "#missing"] {
        assert!(!resolves(&readme, link), "{link}");
    }
}

#[test]
fn anchors_drop_punctuation_and_number_repeated_headings() {
    let markdown = "# A HAL's `UART`\n```sh\n# a comment\n```\n## Limits\n## Limits\n";
    assert_eq!(anchors(markdown), ["a-hals-uart", "limits", "limits-1"]);
}
