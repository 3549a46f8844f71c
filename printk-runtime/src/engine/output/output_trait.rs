//! The [`Output`] trait, through which all printed bytes pass.
//!
//! An output is used by the emitters, each of which prints one value and the text around it. The
//! text comes from the call's script, where a one-byte [`Mark`] stands for each value. A [`Cursor`]
//! is a position in the script.

#![allow(clippy::inline_always, reason = "saves flash at `opt-level = \"z\"`")]

use core::borrow::BorrowMut;

use printk_script::Mark;

use super::short_text::ShortText;
use crate::engine::script::Cursor;

/// A receiver of printed bytes: either the output hook, or a window of memory.
///
/// A console needs a CR before each LF. Only the methods that accept an LF pay for that test.
pub trait Output: Sized {
    /// The type in which an emitter receives this output.
    ///
    /// An output with state uses `&mut Self`. A zero-sized output uses `Self`, so that passing it
    /// takes no register.
    type Handle<'a>: BorrowMut<Self>
    where
        Self: 'a;

    /// Returns the handle to pass to an emitter.
    fn handle(&mut self) -> Self::Handle<'_>;

    /// Prints the script's text from `cursor` up to the next mark or the end of the script, and
    /// returns the cursor at that point. Printing spends most of its time in this method.
    fn put_text(&mut self, cursor: Cursor) -> Cursor;

    /// Prints the text up to the next mark, and calls [`end_piece`](Self::end_piece). Returns the
    /// cursor after the mark, and the mark itself.
    fn before_value(&mut self, cursor: Cursor) -> (Cursor, Mark);

    /// Calls [`end_piece`](Self::end_piece), and then prints the text that follows a value, as
    /// [`put_text`](Self::put_text) does.
    fn after_value(&mut self, cursor: Cursor) -> Cursor;

    /// Prints one byte, which must not be LF.
    fn put(&mut self, byte: u8);

    /// Prints `bytes`, which may contain LF.
    fn write(&mut self, bytes: &[u8]);

    /// Prints `format` up to its first `%`, and returns the rest. `vprintk` uses this method for a
    /// format that it parses at run time.
    #[inline]
    fn write_until_percent<'f>(&mut self, mut format: &'f [u8]) -> &'f [u8] {
        self.write(printk_format::take_text(&mut format));
        format
    }

    /// Prints `count` bytes, and calls `next` to get each of them. `count` must not be 0, and no
    /// byte may be LF.
    #[inline]
    fn put_each(&mut self, count: usize, next: impl FnMut() -> u8) {
        self.put_singly(count, next);
    }

    /// Does the same as [`put_each`](Self::put_each), more slowly but in less code. It is meant for
    /// bytes that are rarely printed, such as padding.
    #[inline(always)]
    fn put_singly(&mut self, mut count: usize, mut next: impl FnMut() -> u8) {
        loop {
            self.put(next());
            count = count.wrapping_sub(1);
            if count == 0 {
                return;
            }
        }
    }

    /// Prints `bytes`, which must not contain LF.
    #[inline(always)]
    fn put_all(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.put(byte);
        }
    }

    /// Prints `opening`, `middle` and `closing`, none of which may contain LF. These three are the
    /// prefix of a log line, and a window stores them faster together than one by one.
    #[inline(always)]
    fn put_enclosed(&mut self, opening: &ShortText, middle: &[u8], closing: [u8; 2]) {
        put_parts(self, opening, middle, closing);
    }

    /// Signals that a value or a run of text is complete. A window in front of a sink then writes
    /// the bytes that it has collected to the sink.
    #[inline]
    fn end_piece(&mut self) {}
}

/// Does the work of [`Output::put_enclosed`] one part at a time.
#[inline(always)]
pub fn put_parts(out: &mut impl Output, opening: &ShortText, middle: &[u8], closing: [u8; 2]) {
    out.put_all(opening.as_bytes());
    out.put_all(middle);
    out.put(closing[0]);
    out.put(closing[1]);
}
