//! The `PRI` macros of C's `<inttypes.h>`, which a format may use as in `"%08" PRIx32`.

/// Returns the text that `name` stands for, such as `llx` for `PRIx64`, or `None` for an unknown
/// name.
///
/// As in RTEMS's C library, the 8-bit and 16-bit names include `hh` and `h`, which truncate the
/// value.
pub fn expansion(name: &str) -> Option<String> {
    let (conversion, size) = name.strip_prefix("PRI")?.split_at_checked(1)?;
    let length = match size {
        "8" | "LEAST8" => "hh",
        "16" | "LEAST16" => "h",
        "32" | "LEAST32" | "FAST8" | "FAST16" | "FAST32" | "PTR" => "",
        "64" | "LEAST64" | "FAST64" => "ll",
        "MAX" => "j",
        _ => return None,
    };
    "diuoxX"
        .contains(conversion)
        .then(|| format!("{length}{conversion}"))
}

/// Returns whether an unknown `name` looks like an attempt at a `PRI` macro. `PRIx24` does, and
/// `PRINT_PREFIX` does not.
pub fn is_misspelled(name: &str) -> bool {
    let size = name.strip_prefix("PRI").and_then(|rest| rest.get(1..));
    let bits = size.map(|size| size.trim_start_matches("LEAST").trim_start_matches("FAST"));
    bits.is_some_and(|bits| bits.parse::<u32>().is_ok())
}
