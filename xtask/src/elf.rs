//! Reads sizes and symbols from an image.

use std::path::Path;

use anyhow::Result;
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

/// The mangled names of the functions that it holds.
pub fn functions(image: &Path) -> Result<Vec<String>> {
    let bytes = read(image)?;
    let file = object::File::parse(&*bytes)?;
    let functions = file
        .symbols()
        .filter(|symbol| symbol.kind() == object::SymbolKind::Text);
    functions
        .map(|symbol| Ok(symbol.name()?.to_owned()))
        .collect()
}
