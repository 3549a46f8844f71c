//! The loop over a script's text. `script/assembly.rs` has its inner part again, for Cortex-M.

#![allow(clippy::inline_always, reason = "it is the inner loop")]

use printk_script::code::{END, END_LINE};

use super::definition::Output;
use crate::script::Cursor;

/// The steps of the loop, which each output takes in its own way.
pub trait TakesText: Output {
    /// Takes as many characters and pairs as it can without a second thought.
    fn put_characters(&mut self, cursor: Cursor) -> Cursor;

    /// Takes an LF.
    fn put_newline(&mut self);

    /// Takes at least one code where [`put_characters`](Self::put_characters) stopped short of a
    /// mark or the end. It is rare, so it should stay out of line.
    fn put_code(&mut self, cursor: Cursor) -> Cursor;
}

/// [`Output::put_text`].
#[inline(always)]
pub fn put_text(mut cursor: Cursor, out: &mut impl TakesText) -> Cursor {
    loop {
        cursor = out.put_characters(cursor);
        match cursor.peek() {
            ..=END => return cursor,
            END_LINE => {
                out.put_newline();
                return cursor;
            }
            _ => cursor = out.put_code(cursor),
        }
    }
}
