//! What a line with a level starts with.

use core::borrow::BorrowMut;

use printk_script::LEVELS;

use super::clock::put_timestamp;
use crate::engine::field::Field;
use crate::engine::output::Output;
use crate::engine::script::Cursor;

/// Prints `[LEVEL target] `, after the time if there is a clock. `put_target` prints the target.
#[inline]
pub fn put_prefix<O: Output>(level: &str, out: &mut O, put_target: impl FnOnce(&mut O)) {
    put_timestamp(out);
    out.put(b'[');
    out.put_all(level.as_bytes());
    out.put(b' ');
    put_target(out);
    out.put_all(b"] ");
}

/// The prefix as a line's first field: its module, while its mark is its level. It leaves the text to the next.
///
/// One pointer, to a constant that all the calls in the module share.
#[derive(Clone, Copy)]
pub struct Prefix(pub &'static &'static str);

impl Field for Prefix {
    #[inline]
    fn emit<O: Output>(self, at: Cursor, out: &mut O) -> (Cursor, usize) {
        (prefix::<O>(at, self.0, out.handle()), 0)
    }
}

#[inline(never)]
fn prefix<O: Output>(mut at: Cursor, module: &&str, mut out: O::Handle<'_>) -> Cursor {
    let level = at
        .take_mark()
        .and_then(|mark| LEVELS.get(usize::from(mark.0)));
    // A module's path has no LF.
    put_prefix::<O>(level.unwrap_or(&""), out.borrow_mut(), |out| {
        out.put_all(module.as_bytes());
    });
    at
}
