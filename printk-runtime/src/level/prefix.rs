//! What a line with a level starts with.

use core::borrow::BorrowMut;

use printk_script::LEVELS;

use super::clock::put_timestamp;
use crate::layout::Output;
use crate::script::{Cursor, Destination, Field};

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
    fn emit<D: Destination>(self, at: Cursor, out: &mut D) -> (Cursor, usize) {
        (prefix::<D>(at, self.0, out.handle()), 0)
    }
}

#[inline(never)]
fn prefix<D: Destination>(mut at: Cursor, module: &&str, mut out: D::Handle<'_>) -> Cursor {
    let level = at
        .take_mark()
        .and_then(|mark| LEVELS.get(usize::from(mark.0)));
    let out: &mut D = out.borrow_mut();
    put_prefix(level.unwrap_or(&""), module, out);
    out.put_text(at)
}
