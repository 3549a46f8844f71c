//! Reads sizes and symbols from an image.

use std::path::Path;

use anyhow::{Result, ensure};
use object::{Object, ObjectSection, ObjectSymbol, SectionKind};

use crate::process::read;

/// The bytes of code, constants and initial values.
pub fn flash_size(image: &Path) -> Result<u64> {
    let bytes = read(image)?;
    let file = object::File::parse(&*bytes)?;
    let in_flash = |section: &object::Section| {
        use SectionKind::{Data, ReadOnlyData, ReadOnlyString, Text};
        matches!(section.kind(), Text | Data | ReadOnlyData | ReadOnlyString)
    };
    Ok(file
        .sections()
        .filter(in_flash)
        .map(|section| section.size())
        .sum())
}

/// The mangled name and the size of each function.
pub fn functions(image: &Path) -> Result<Vec<(String, u64)>> {
    let bytes = read(image)?;
    let file = object::File::parse(&*bytes)?;
    file.symbols()
        .filter(|symbol| symbol.kind() == object::SymbolKind::Text)
        .map(|symbol| Ok((symbol.name()?.to_owned(), symbol.size())))
        .collect()
}

/// Fails if the mangled name of any function in `image` contains one of `parts`.
pub fn ensure_links_none_of(image: &Path, parts: &[&str]) -> Result<()> {
    let mut has_our_names = false;
    for (name, _) in functions(image)? {
        ensure!(
            !parts.iter().any(|part| name.contains(part)),
            "it links {name}"
        );
        has_our_names |= name.contains("14printk_runtime");
    }
    ensure!(has_our_names, "it has no mangled names to check");
    Ok(())
}
