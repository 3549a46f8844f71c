//! The emitters of `printk!`.
//!
//! Each value is one call, which also prints the text around the value, and returns the cursor in
//! the register where the next call wants it. The methods vanish into the call site; the functions
//! that they call are shared, and never inlined.

#![allow(
    clippy::inline_always,
    reason = "a method left out of line would put the script in memory"
)]

use printk_format::Spec;

use super::cursor::Cursor;
use super::plain;
use crate::console::{Console, Port};
use crate::layout::Value;
use crate::layout::digits::{LOWER, Magnitude, UPPER};
use crate::types::word::Word;

/// One `printk!` call in progress.
pub struct Script {
    cursor: Cursor,
    /// The text's length is a constant, so a count that nobody reads costs nothing.
    count: usize,
}

impl Script {
    /// Starts `script`, which holds `text_length` bytes of text.
    #[inline(always)]
    pub fn new(script: &'static [u8], text_length: usize) -> Self {
        Self {
            cursor: Cursor::new(script),
            count: text_length,
        }
    }

    /// Prints a script that has no values, and returns the count.
    #[inline(always)]
    pub fn text(self) -> usize {
        self.cursor.text();
        self.count()
    }

    /// The count, once every value is printed.
    #[inline(always)]
    pub fn count(self) -> usize {
        // Emits nothing, but stops a tail call, which in Thumb code is two bytes longer.
        #[cfg(target_arch = "arm")]
        core::sync::atomic::compiler_fence(core::sync::atomic::Ordering::SeqCst);
        self.count
    }

    /// `%d` and `%u`, at most zero-padded.
    #[inline(always)]
    pub fn decimal(&mut self, value: impl Word) {
        self.record(decimal::<b'0'>(self.cursor, value));
    }

    /// `%d` and `%u`, right-aligned with spaces.
    #[inline(always)]
    pub fn aligned_decimal(&mut self, value: impl Word) {
        self.record(decimal::<b' '>(self.cursor, value));
    }

    /// `%x`, at most zero-padded.
    #[inline(always)]
    pub fn hex(&mut self, value: impl Magnitude) {
        self.record(hex(self.cursor, value));
    }

    /// `%X`, at most zero-padded.
    #[inline(always)]
    pub fn upper_hex(&mut self, value: impl Magnitude) {
        self.record(upper_hex(self.cursor, value));
    }

    /// A bare `%p`.
    #[inline(always)]
    pub fn pointer(&mut self, address: impl Magnitude) {
        self.record(pointer(self.cursor, address));
        if !address.is_zero() {
            self.count = self.count.wrapping_add("0x".len());
        }
    }

    /// `%s` and `%c` with no width.
    #[inline(always)]
    pub fn plain(&mut self, value: impl Value) {
        self.record(unpadded(self.cursor, value));
    }

    /// Any directive.
    #[inline(always)]
    pub fn field(&mut self, value: impl Value, spec: Spec) {
        self.record(field(self.cursor, value, spec));
    }

    #[inline(always)]
    fn record(&mut self, (cursor, count): (Cursor, usize)) {
        self.cursor = cursor;
        self.count = self.count.wrapping_add(count);
    }
}

#[inline(never)]
fn decimal<const PAD: u8>(cursor: Cursor, value: impl Word) -> (Cursor, usize) {
    any_decimal(cursor, value.magnitude(), value.is_negative(), PAD)
}

/// Signed and unsigned types of one width share this, and so do both kinds of padding.
#[inline(never)]
fn any_decimal<M: Magnitude>(
    cursor: Cursor,
    magnitude: M,
    is_negative: bool,
    pad: u8,
) -> (Cursor, usize) {
    let print = |port, width| plain::decimal(port, magnitude, is_negative, pad, width);
    if size_of::<M>() == size_of::<u32>() {
        cursor.around_fused(print)
    } else {
        cursor.around(|width| print(Port::open(), width))
    }
}

#[inline(never)]
fn hex(cursor: Cursor, value: impl Magnitude) -> (Cursor, usize) {
    match *value.words().as_ref() {
        [word] => cursor.around_fused(|port, width| plain::hex_word(port, word, width, &LOWER)),
        ref words => cursor.around(|width| plain::hex(words, width, &LOWER)),
    }
}

#[inline(never)]
fn upper_hex(cursor: Cursor, value: impl Magnitude) -> (Cursor, usize) {
    cursor.around(|width| plain::hex(value.words().as_ref(), width, &UPPER))
}

/// Counts only the digits, so that it can end by jumping to `hex`.
#[inline(never)]
fn pointer(cursor: Cursor, address: impl Magnitude) -> (Cursor, usize) {
    let at_mark = cursor.text();
    if !address.is_zero() {
        let port = Port::open();
        port.put_raw(b'0');
        port.put_raw(b'x');
    }
    hex(at_mark, address)
}

#[inline(never)]
fn unpadded(cursor: Cursor, value: impl Value) -> (Cursor, usize) {
    cursor.around(|_| value.put())
}

#[inline(never)]
fn field(cursor: Cursor, value: impl Value, spec: Spec) -> (Cursor, usize) {
    cursor.around(|_| value.print(spec, &mut Console))
}
