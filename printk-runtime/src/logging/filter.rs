//! Decides at compile time whether `PRINTK_LOG` enables a log call.
//!
//! The procedural macro parses `PRINTK_LOG`, but it cannot find out which module it was called
//! from. So its expansion passes `module_path!()` and the parsed rules to [`is_on`], in a `const`
//! block.

/// Returns whether a log call in `module` is enabled.
///
/// Each rule is a module path, and whether the call's level is enabled under that path. The first
/// rule whose path is `module` or an ancestor of `module` decides. An empty path matches every
/// module.
pub const fn is_on(module: &str, mut rules: &[(&str, bool)]) -> bool {
    while let [(path, is_enabled), later @ ..] = rules {
        if path.is_empty() || is_within(module.as_bytes(), path.as_bytes()) {
            return *is_enabled;
        }
        rules = later;
    }
    false
}

/// Returns whether `module` is `path` or one of its submodules.
///
/// `module_path!()` puts `r#` before a name that is a keyword in the crate's edition. `path` never
/// contains `r#`, so the comparison skips that prefix in `module`.
const fn is_within(mut module: &[u8], mut path: &[u8]) -> bool {
    loop {
        (module, path) = match (module, path) {
            ([b'r', b'#', name @ ..], _) => (name, path),
            ([actual, module @ ..], [wanted, path @ ..]) if *actual == *wanted => (module, path),
            _ => return path.is_empty() && matches!(module, [] | [b':', ..]),
        };
    }
}
