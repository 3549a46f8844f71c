//! The loop that prints the text of a script, for any output.
//!
//! A script is the compiled text of a call, and `printk_script::code` lists its codes. Each byte is
//! a character, a pair of characters, a control character, a mark that stands for a value, or a
//! stop code that ends the script. A [`Cursor`] is a position in the script.
//!
//! Most runs of text fit in the output, and have no control character except a final newline.
//! [`put_text`] handles those runs, and leaves everything else to [`put_rest`]. The common case
//! then does not have to save the registers that `put_rest` needs.
//!
//! `engine/script/cortex_m.rs` and `engine/script/riscv.rs` have the same loop in assembly.

use printk_script::Mark;
use printk_script::code::{END, END_LINE};

use super::output_trait::Output;
use crate::engine::script::{Cursor, control_character};

/// The steps of the text loop that each output implements differently.
pub trait TextOutput: Output {
    /// Prints characters and pairs from `cursor`, and returns the cursor at the first code that was
    /// not printed. It stops at any other kind of code, and may stop sooner, as it does when the
    /// output is nearly full.
    fn put_characters(&mut self, cursor: Cursor) -> Cursor;

    /// Prints a newline if the output has room for it, and returns whether it did.
    fn try_newline(&mut self) -> bool;

    /// Prints one byte, which may be LF.
    fn put_any(&mut self, byte: u8);

    /// Calls [`put_rest`] through a function that is not inlined.
    fn put_rest(&mut self, cursor: Cursor) -> Cursor;
}

/// Implements [`Output::put_text`]: prints the text up to the next mark or the end of the script.
#[inline]
pub fn put_text(cursor: Cursor, out: &mut impl TextOutput) -> Cursor {
    let cursor = out.put_characters(cursor);
    match cursor.peek() {
        ..=END => cursor,
        END_LINE if out.try_newline() => cursor,
        _ => out.put_rest(cursor),
    }
}

/// Implements [`Output::before_value`], and uses `put_text` to print the text before the mark.
#[inline]
pub fn before_value<O: Output>(
    mut cursor: Cursor,
    out: &mut O,
    put_text: impl Fn(Cursor, &mut O) -> Cursor,
) -> (Cursor, Mark) {
    // Test for the mark first. Printing a value also prints the text after it, so the cursor is
    // already at the mark for every value but a call's first. The macro writes a mark for each
    // value, so the loop always finds one.
    let mark = loop {
        match cursor.take_mark() {
            Some(mark) => break mark,
            None => cursor = put_text(cursor, out),
        }
    };
    out.end_piece();
    (cursor, mark)
}

/// Prints the rest of a run of text, even if it has control characters or the output is full.
///
/// The code at `cursor` must not be a mark or [`END`].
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
