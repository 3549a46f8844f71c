//! Prints the start of a log line: the timestamp, the level and the module.

use core::borrow::BorrowMut;

use printk_script::LEVELS;

use super::clock::put_timestamp;
use crate::engine::output::Output;
use crate::engine::script::Cursor;
use crate::engine::script::line::Line;

/// Prints the timestamp if there is a clock, and then `[LEVEL target] `. The closure `put_target`
/// prints the target.
#[inline]
pub fn put_prefix<O: Output>(level: &str, out: &mut O, put_target: impl FnOnce(&mut O)) {
    put_timestamp(out);
    out.put(b'[');
    out.put_all(level.as_bytes());
    out.put(b' ');
    put_target(out);
    out.put_all(b"] ");
}

/// Prints the prefix of `line`, and returns a cursor at the line's own text.
///
/// The level is the first mark of the line's script.
#[inline(never)]
pub fn put_line_prefix<O: Output>(line: Line, mut out: O::Handle<'_>) -> Cursor {
    let (module, mut at) = line.split();
    let level = at
        .take_mark()
        .and_then(|mark| LEVELS.get(usize::from(mark.0)));
    // `put_all` must not be given an LF, and a module path never contains one.
    put_prefix::<O>(level.unwrap_or(&""), out.borrow_mut(), |out| {
        out.put_all(module.as_bytes());
    });
    at
}
