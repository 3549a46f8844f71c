//! Applies the rules of `PRINTK_LOG` to a module, which only the compiler can name.

/// The verdict of the first rule whose path has `module` at or below it.
pub const fn is_on(module: &str, mut rules: &[(&str, bool)]) -> bool {
    while let [(path, is_enabled), later @ ..] = rules {
        if path.is_empty() || is_within(module.as_bytes(), path.as_bytes()) {
            return *is_enabled;
        }
        rules = later;
    }
    false
}

/// `path` has no `r#`. The compiler writes one in `module` where the crate's edition needs it.
const fn is_within(mut module: &[u8], mut path: &[u8]) -> bool {
    loop {
        (module, path) = match (module, path) {
            ([b'r', b'#', name @ ..], _) => (name, path),
            ([actual, module @ ..], [wanted, path @ ..]) if *actual == *wanted => (module, path),
            _ => return path.is_empty() && matches!(module, [] | [b':', ..]),
        };
    }
}
