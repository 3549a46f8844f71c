//! Prints the text of a script. `printk_format::script` has the codes.

#![allow(
    clippy::inline_always,
    reason = "the benchmark chose what each emitter holds"
)]

use printk_format::script::{END, END_LINE, LAST, MAX_WIDTH, NEWLINE};

use super::words::put_words;
use crate::console::Port;

/// A place in a script. One pointer, where a slice would cost each call a second register.
///
/// It points into static bytes whose last is [`END`] or [`END_LINE`], and it never moves past
/// either of those, whatever else the bytes hold and however it is used.
#[derive(Clone, Copy)]
pub struct Cursor(*const u8);

impl Cursor {
    /// The check is on a constant, so it leaves no code.
    #[inline]
    pub fn new(script: &'static [u8]) -> Self {
        match script {
            [.., END | END_LINE] => Self(script.as_ptr()),
            _ => Self(&END),
        }
    }

    /// Prints the text up to the next field mark or the end, and stays there.
    #[inline(never)]
    pub fn text(mut self) -> Self {
        let port = Port::open();
        loop {
            // SAFETY: the cursor is in a script, whose last byte is a code.
            let (after, code) = unsafe { put_words(port, self.0) };
            self.0 = after;
            if code == NEWLINE.into() {
                port.put(b'\n');
            } else {
                if code == END_LINE.into() {
                    port.put(b'\n');
                }
                return Self(after.wrapping_sub(1));
            }
        }
    }

    /// Prints the text before the next value, then the value with `print`, which gets the width in
    /// its mark. After a call's last value it prints the rest of the text too. Returns the cursor
    /// for the next value, and the count from `print`.
    #[inline(always)]
    pub fn around(self, print: impl FnOnce(usize) -> usize) -> (Self, usize) {
        let (after, mark) = self.through_mark();
        after.value(mark, print)
    }

    /// [`around`](Self::around) with its own copy of the inner loop: some 30 bytes more, and a stack
    /// frame and a hook lookup less. For the commonest conversions.
    #[inline(always)]
    pub fn around_fused(self, print: impl FnOnce(Port, usize) -> usize) -> (Self, usize) {
        let port = Port::open();
        // SAFETY: the cursor is in a script, whose last byte is a code.
        let (after, code) = unsafe { put_words(port, self.0) };
        let (after, mark) = if code < END_LINE.into() {
            (Self(after), code)
        } else {
            Self(after.wrapping_sub(1)).through_mark()
        };
        after.value(mark, |width| print(port, width))
    }

    /// Prints the text before the next field mark, and returns the cursor after it, and the mark.
    #[inline(never)]
    fn through_mark(self) -> (Self, usize) {
        let at = self.text().0;
        // SAFETY: a cursor is always in its script.
        let code = unsafe { at.read() };
        (
            Self(at.wrapping_add(usize::from(code < END_LINE))),
            code.into(),
        )
    }

    /// Prints the value whose `mark` the cursor has just passed.
    #[inline(always)]
    fn value(self, mark: usize, print: impl FnOnce(usize) -> usize) -> (Self, usize) {
        let count = print(mark % usize::from(MAX_WIDTH) + 1);
        let is_last = mark & usize::from(LAST) != 0;
        (if is_last { self.text() } else { self }, count)
    }
}
