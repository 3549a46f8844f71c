//! The `PRI` names of C's `<inttypes.h>`.

/// The text that `name` stands for. As in RTEMS's C library, the 8- and 16-bit names narrow.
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

/// Whether `name` is shaped like one of them, as `PRIx24` is and `PRINT_PREFIX` is not.
pub fn is_misspelled(name: &str) -> bool {
    let size = name.strip_prefix("PRI").and_then(|rest| rest.get(1..));
    let bits = size.map(|size| size.trim_start_matches("LEAST").trim_start_matches("FAST"));
    bits.is_some_and(|bits| bits.parse::<u32>().is_ok())
}
