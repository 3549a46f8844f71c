//! Prints the text of a script. `printk_format::script` has the codes.

use core::ffi::CStr;

use printk_format::script::{END, END_LINE, ESCAPE, ESCAPE_MASK, FIELD, FIRST_TEXT};

use crate::console::Port;

/// A place in a script. One pointer, where a slice would cost each call a second register.
///
/// It points into a `&'static CStr` and never moves past the NUL, whatever the string holds and
/// however it is used.
#[derive(Clone, Copy)]
pub struct Cursor(*const u8);

impl Cursor {
    #[inline]
    pub fn new(script: &'static CStr) -> Self {
        Self(script.as_ptr().cast())
    }

    #[inline]
    fn peek(self) -> u8 {
        // SAFETY: the cursor is in a static C string, at its NUL or before.
        unsafe { self.0.read() }
    }

    /// Moves on by one byte, except at the NUL.
    #[inline]
    fn advance(&mut self, peeked: u8) {
        self.0 = self.0.wrapping_add(usize::from(peeked != 0));
    }

    /// Prints text up to the next field mark, or the end.
    #[inline(never)]
    pub fn text(mut self) -> Self {
        let port = Port::open();
        loop {
            let mut byte = self.peek();
            while byte >= FIRST_TEXT {
                self.advance(byte);
                port.put_visible(byte);
                byte = self.peek();
            }
            match byte {
                FIELD.. | END => return self,
                END_LINE => {
                    port.put(b'\n');
                    return self;
                }
                ESCAPE => {
                    self.advance(byte);
                    byte = self.peek();
                    self.advance(byte);
                    port.put(byte ^ ESCAPE_MASK);
                }
                _ => {
                    self.advance(byte);
                    port.put(byte);
                }
            }
        }
    }

    /// Prints the next value with `print`, which gets the width in its mark, and the text around it.
    ///
    /// Only a call's first value has text before it: the others' was printed by the one before.
    #[inline]
    pub fn around(mut self, print: impl FnOnce(usize) -> usize) -> (Self, usize) {
        if !(FIELD..FIRST_TEXT).contains(&self.peek()) {
            self = self.text();
        }
        let mark = self.peek();
        self.advance(mark);
        let count = print(usize::from(mark % FIELD) + 1);
        (self.text(), count)
    }
}
