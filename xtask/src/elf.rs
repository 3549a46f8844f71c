//! Reads sizes and symbols from an image.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result, ensure};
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

/// The size of the section `name`, or 0 if the image has no such section.
pub fn section_size(image: &Path, name: &str) -> Result<u64> {
    let bytes = read(image)?;
    let section = object::File::parse(&*bytes)?
        .section_by_name(name)
        .map(|section| section.size());
    Ok(section.unwrap_or(0))
}

/// The addresses that a loader must patch in a position-independent image.
pub fn relocated_addresses(image: &Path) -> Result<Vec<u64>> {
    let bytes = read(image)?;
    let file = object::File::parse(&*bytes)?;
    let relocations = file.dynamic_relocations().into_iter().flatten();
    Ok(relocations.map(|(address, _)| address).collect())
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

/// The code of the functions whose mangled names contain one of `parts`.
pub fn code(image: &Path, parts: &[&str]) -> Result<Vec<u8>> {
    let bytes = read(image)?;
    let file = object::File::parse(&*bytes)?;
    let mut code = Vec::new();
    for symbol in file.symbols() {
        let name = symbol.name()?;
        if symbol.kind() == object::SymbolKind::Text && parts.iter().any(|part| name.contains(part))
        {
            // The lowest bit only marks Thumb code.
            code.extend(bytes_at(&file, symbol.address() & !1, symbol.size()));
        }
    }
    Ok(code)
}

/// The code, as little-endian halfwords by their addresses.
pub fn halfwords(image: &Path) -> Result<BTreeMap<u64, u16>> {
    let bytes = read(image)?;
    let file = object::File::parse(&*bytes)?;
    let text = file.section_by_name(".text").context("no code")?;
    let halfwords = text
        .data()?
        .chunks_exact(2)
        .map(|pair| u16::from_le_bytes([pair[0], pair[1]]));
    Ok((text.address()..).step_by(2).zip(halfwords).collect())
}

fn bytes_at<'a>(file: &object::File<'a>, address: u64, size: u64) -> &'a [u8] {
    let mut code = file
        .sections()
        .filter(|section| section.kind() == SectionKind::Text);
    code.find_map(|section| section.data_range(address, size).ok()?)
        .unwrap_or_default()
}

/// Fails if the mangled name of any function in `image` contains one of `parts`.
pub fn ensure_links_none_of(image: &Path, parts: &[&str]) -> Result<()> {
    let mut has_our_names = false;
    for (name, _) in functions(image)? {
        let is_ours = name.contains("14printk_runtime");
        // Our own way to print a `fmt::Error` has that type in its name.
        let code = if is_ours {
            name.replace("4core3fmt5Error", "")
        } else {
            name.clone()
        };
        ensure!(
            !parts.iter().any(|part| code.contains(part)),
            "it links {name}"
        );
        has_our_names |= is_ours;
    }
    ensure!(has_our_names, "it has no mangled names to check");
    Ok(())
}
