//! What a line with a level starts with.

use core::borrow::BorrowMut;

use printk_script::LEVELS;

use super::clock::put_timestamp;
use crate::field::Field;
use crate::output::Output;
use crate::script::Cursor;

/// Prints `[LEVEL target] `, after the time if there is a clock.
#[inline]
pub fn put_prefix(level: &str, target: &str, out: &mut impl Output) {
    put_timestamp(out);
    out.write(b"[");
    out.write(level.as_bytes());
    out.write(b" ");
    out.write(target.as_bytes());
    out.write(b"] ");
}

/// The prefix as a line's first field: its module, while its mark is its level.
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
    let out: &mut O = out.borrow_mut();
    put_prefix(level.unwrap_or(&""), module, out);
    out.put_text(at)
}
