/// The levels' names, gravest first. The script of a line with a level starts with its index, as a mark.
pub const LEVELS: [&str; 5] = ["ERROR", "WARN", "INFO", "DEBUG", "TRACE"];
