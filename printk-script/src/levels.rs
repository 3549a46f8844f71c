//! The log levels, which the macro and the runtime must number in the same way.

/// The names of the log levels, from the most severe to the least.
///
/// The script of a log line starts with a [`Mark`](crate::Mark) that holds an index into this list.
pub const LEVELS: [&str; 5] = ["ERROR", "WARN", "INFO", "DEBUG", "TRACE"];
