//! What the emitters ask of an output.

#![allow(clippy::inline_always, reason = "holds flash at `opt-level = \"z\"`")]

use core::borrow::BorrowMut;

use printk_script::Mark;

use crate::engine::script::Cursor;

/// What the emitters write to: the hook, or a window of memory.
pub trait Output: Sized {
    /// What an emitter is passed. One with no state passes itself, and so costs a call no register.
    type Handle<'a>: BorrowMut<Self>
    where
        Self: 'a;

    /// Lends it to an emitter.
    fn handle(&mut self) -> Self::Handle<'_>;

    /// Takes a script's text up to the next mark or the end, and returns the cursor there. Most of
    /// the time goes here.
    fn put_text(&mut self, cursor: Cursor) -> Cursor;

    /// Takes the text up to the next mark, ends that piece, and passes the mark.
    fn before_value(&mut self, cursor: Cursor) -> (Cursor, Mark);

    /// Ends the value's piece, and takes the text after it.
    fn after_value(&mut self, cursor: Cursor) -> Cursor;

    /// Takes one byte that is not LF.
    fn put(&mut self, byte: u8);

    /// Takes any bytes.
    fn write(&mut self, bytes: &[u8]);

    /// Takes the text before the first `%` in `format`, and returns the rest.
    #[inline]
    fn write_until_percent<'f>(&mut self, mut format: &'f [u8]) -> &'f [u8] {
        self.write(printk_format::take_text(&mut format));
        format
    }

    /// Takes `count` bytes from `next`, of which none is LF. `count` is not 0.
    #[inline]
    fn put_each(&mut self, count: usize, next: impl FnMut() -> u8) {
        self.put_singly(count, next);
    }

    /// [`put_each`](Self::put_each) in the least code, for what is seldom printed.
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

    /// Takes bytes of which none is LF.
    #[inline(always)]
    fn put_all(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.put(byte);
        }
    }

    /// Notes the end of a value, or of the text between two.
    #[inline]
    fn end_piece(&mut self) {}
}
