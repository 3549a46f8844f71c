//! Applies the rules of `PRINTK_LOG` to a module, which only the compiler can name.

/// The verdict of the first rule whose path has `module` at or below it.
pub const fn is_on(module: &str, mut rules: &[(&str, bool)]) -> bool {
    while let [(path, verdict), later @ ..] = rules {
        if path.is_empty() || is_within(module.as_bytes(), path.as_bytes()) {
            return *verdict;
        }
        rules = later;
    }
    false
}

const fn is_within(mut module: &[u8], mut path: &[u8]) -> bool {
    while let ([own, module_rest @ ..], [wanted, path_rest @ ..]) = (module, path) {
        if *own != *wanted {
            return false;
        }
        (module, path) = (module_rest, path_rest);
    }
    path.is_empty() && matches!(module, [] | [b':', ..])
}
