//! The loop over a script's text. `script/assembly.rs` has it again, for Cortex-M.
//!
//! Most runs of text have no control character but a last newline, and fit where they go. So those
//! have a function of their own, which need not save the registers that the others take.

use printk_script::Mark;
use printk_script::code::{END, END_LINE};

use super::output_trait::Output;
use crate::engine::script::{Cursor, control_character};

/// The steps of the loop, which each output takes in its own way.
pub trait TextOutput: Output {
    /// Takes characters and pairs, up to any other code or as far as it has room.
    fn put_characters(&mut self, cursor: Cursor) -> Cursor;

    /// Takes an LF if it has room, and says whether it did.
    fn try_newline(&mut self) -> bool;

    /// Takes any byte.
    fn put_any(&mut self, byte: u8);

    /// [`put_rest`], out of line.
    fn put_rest(&mut self, cursor: Cursor) -> Cursor;
}

/// [`Output::put_text`].
#[inline]
pub fn put_text(cursor: Cursor, out: &mut impl TextOutput) -> Cursor {
    let cursor = out.put_characters(cursor);
    match cursor.peek() {
        ..=END => cursor,
        END_LINE if out.try_newline() => cursor,
        _ => out.put_rest(cursor),
    }
}

/// [`Output::before_value`].
#[inline]
pub fn before_value<O: Output>(
    mut cursor: Cursor,
    out: &mut O,
    put_text: impl Fn(Cursor, &mut O) -> Cursor,
) -> (Cursor, Mark) {
    // Only a call's first value has text before it. The macro gives each value a mark, so this ends.
    let mark = loop {
        match cursor.take_mark() {
            Some(mark) => break mark,
            None => cursor = put_text(cursor, out),
        }
    };
    out.end_piece();
    (cursor, mark)
}

/// Takes any text in any room, from a code that is no mark and not [`END`].
#[inline]
pub fn put_rest(mut cursor: Cursor, out: &mut impl TextOutput) -> Cursor {
    loop {
        if !cursor.take_characters(|byte| out.put(byte)) {
            let code = cursor.peek();
            out.put_any(control_character(code));
            match cursor.after(code) {
                Some(after) => cursor = after,
                None => return cursor,
            }
        }
        cursor = out.put_characters(cursor);
        if cursor.peek() <= END {
            return cursor;
        }
    }
}
