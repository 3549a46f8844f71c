//! Prints the start of a log line: the timestamp, the level and the module.

use printk_script::LEVELS;

use super::clock::put_timestamp;
use crate::engine::output::{ConsoleOutput, Output};
use crate::engine::script::Cursor;
use crate::engine::script::line::Line;

/// The names in [`LEVELS`], each padded with a space to five bytes. Indexing `LEVELS` at run time
/// would also link a pointer and a length for each name.
const PADDED_LEVELS: [[u8; 5]; LEVELS.len()] = {
    let (mut padded, mut level) = ([[b' '; 5]; LEVELS.len()], 0);
    while level < LEVELS.len() {
        padded[level] = match *LEVELS[level].as_bytes() {
            [a, b, c, d] => [a, b, c, d, b' '],
            [a, b, c, d, e] => [a, b, c, d, e],
            _ => panic!("a level's name has four or five letters"),
        };
        level += 1;
    }
    padded
};

/// Prints the timestamp if there is a clock, and then `[LEVEL target] `. The closure `put_target`
/// prints the target.
#[inline]
pub fn put_prefix(
    level: &[u8],
    out: &mut ConsoleOutput<'_>,
    put_target: impl FnOnce(&mut ConsoleOutput<'_>),
) {
    put_timestamp(out);
    out.put(b'[');
    out.put_all(level);
    out.put(b' ');
    put_target(out);
    out.put_all(b"] ");
}

/// Prints the prefix of a log line, and returns a cursor at the line's own text.
///
/// The level is the first mark of the line's script.
#[inline(never)]
pub fn put_line_prefix(line: Line, out: &mut ConsoleOutput<'_>) -> Cursor {
    let (module, mut at) = line.split();
    let level = at
        .take_mark()
        .and_then(|mark| PADDED_LEVELS.get(usize::from(mark.0)));
    let level = level.unwrap_or(&PADDED_LEVELS[0]);
    let [without_last @ .., last] = level;
    let name: &[u8] = if *last == b' ' { without_last } else { level };
    put_module_prefix(name, module, out);
    at
}

/// Prints the prefix of a line that has this `level`, and comes from `module`.
pub fn put_module_prefix(level: &[u8], module: &&str, out: &mut ConsoleOutput<'_>) {
    // `put_all` must not be given an LF, and a module path never contains one.
    put_prefix(level, out, |out| out.put_all(module.as_bytes()));
}
