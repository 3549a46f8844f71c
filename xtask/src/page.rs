//! Finds the code blocks in a page of the manual.

use std::fs;

use anyhow::{Context, Result};

use crate::process::project;

/// Markdown text: a whole page, or one section of a page.
#[derive(Clone, Copy)]
pub struct Page<'a>(pub &'a str);

/// Reads a page, given its path in the checkout.
pub fn read_page(path: &str) -> Result<String> {
    let text = fs::read_to_string(project(path)).with_context(|| format!("cannot read {path}"))?;
    Ok(text.replace("\r\n", "\n"))
}

impl<'a> Page<'a> {
    /// The text under the level-two heading `title`, up to the next heading of that level.
    pub fn section(self, title: &str) -> Result<Self> {
        let (_, rest) = (self.0.split_once(&format!("\n## {title}\n")))
            .with_context(|| format!("the page has no section \"{title}\""))?;
        Ok(Self(rest.split_once("\n## ").map_or(rest, |(own, _)| own)))
    }

    /// The contents of the first code block that contains `text`.
    pub fn block_with(self, text: &str) -> Result<&'a str> {
        let mut contents = self.blocks().map(|(_, contents)| contents);
        contents
            .find(|contents| contents.contains(text))
            .with_context(|| format!("no code block contains `{text}`"))
    }

    /// The path and contents of each file. A file is a code block that follows its path in bold.
    pub fn files(self) -> impl Iterator<Item = (&'a str, &'a str)> {
        self.blocks().filter_map(|(caption, contents)| {
            Some((caption.strip_prefix("**`")?.strip_suffix("`**")?, contents))
        })
    }

    /// The last line of text before each code block, and the block's contents.
    fn blocks(self) -> impl Iterator<Item = (&'a str, &'a str)> {
        let mut parts = self.0.split("```");
        std::iter::from_fn(move || {
            let caption = parts.next()?.trim_end().lines().last().unwrap_or_default();
            let (_language, contents) = parts.next()?.split_once('\n')?;
            Some((caption, contents))
        })
    }
}
