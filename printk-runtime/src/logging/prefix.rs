//! Prints the start of a log line: the timestamp, the level and the module.

use printk_script::LEVELS;

use super::clock::put_timestamp;
use crate::engine::output::{ConsoleOutput, Output, ShortText};
use crate::engine::script::Cursor;
use crate::engine::script::line::Line;

/// The text before the module's path, such as `[INFO `, for each level in [`LEVELS`].
pub const OPENINGS: [ShortText; LEVELS.len()] = {
    let (mut openings, mut level) = ([const { ShortText::concat(&[]) }; LEVELS.len()], 0);
    while level < LEVELS.len() {
        openings[level] = ShortText::concat(&["[", LEVELS[level], " "]);
        level += 1;
    }
    openings
};

/// The first of [`OPENINGS`]. An assertion uses this copy, so that it does not link the other four.
pub const ERROR_OPENING: ShortText = {
    let [error, ..] = OPENINGS;
    error
};

/// The text after the module's path.
pub const CLOSING: [u8; 2] = *b"] ";

/// Prints the prefix of a log line, and returns a cursor at the line's own text.
///
/// The level is the first mark of the line's script.
#[inline(never)]
pub fn put_line_prefix(line: Line, out: &mut ConsoleOutput<'_>) -> Cursor {
    let (module, mut at) = line.split();
    let Some(level) = at.take_mark() else {
        return at;
    };
    if let Some(opening) = OPENINGS.get(usize::from(level.0)) {
        put_prefix(opening, module, out);
    }
    at
}

/// Prints the timestamp if there is a clock, and then `[LEVEL module] `.
pub fn put_prefix(opening: &ShortText, module: &&str, out: &mut ConsoleOutput<'_>) {
    put_timestamp(out);
    // `put_enclosed` must not be given an LF, and a module path never contains one.
    out.put_enclosed(opening, module.as_bytes(), CLOSING);
}
