//! The emitters of `printk!`.
//!
//! Each value is one call, which also prints the text around the value, and returns the cursor in
//! the register where the next call wants it. The methods vanish into the call site; the functions
//! that they call are shared, and never inlined.

#![allow(
    clippy::inline_always,
    reason = "a method left out of line would put the script in memory"
)]

use core::ffi::CStr;

use printk_format::Spec;

use super::cursor::Cursor;
use super::plain;
use crate::console::Console;
use crate::directives::rtems_putc;
use crate::layout::Value;
use crate::layout::digits::{LOWER, Magnitude, UPPER};
use crate::types::scalar::AddressWord;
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
    pub fn new(script: &'static CStr, text_length: usize) -> Self {
        Self {
            cursor: Cursor::new(script),
            count: text_length,
        }
    }

    /// Prints a script that has no values, and returns the count.
    #[inline(always)]
    pub fn text(self) -> usize {
        self.cursor.text();
        self.count
    }

    /// The count, once every value is printed.
    #[inline(always)]
    pub fn count(self) -> usize {
        self.count
    }

    /// `%d` and `%u`, at most zero-padded.
    #[inline(always)]
    pub fn decimal(&mut self, value: impl Word) {
        self.record(decimal(self.cursor, value));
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
    pub fn pointer(&mut self, address: AddressWord) {
        self.record(pointer(self.cursor, address));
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
fn decimal(cursor: Cursor, value: impl Word) -> (Cursor, usize) {
    cursor.around(|width| {
        let sign = usize::from(value.is_negative());
        if value.is_negative() {
            rtems_putc(b'-');
        }
        plain::decimal(value.magnitude(), width.wrapping_sub(sign)).wrapping_add(sign)
    })
}

#[inline(never)]
fn hex(cursor: Cursor, value: impl Magnitude) -> (Cursor, usize) {
    cursor.around(|width| plain::hex(value, width, &LOWER))
}

#[inline(never)]
fn upper_hex(cursor: Cursor, value: impl Magnitude) -> (Cursor, usize) {
    cursor.around(|width| plain::hex(value, width, &UPPER))
}

#[inline(never)]
fn pointer(cursor: Cursor, address: AddressWord) -> (Cursor, usize) {
    cursor.around(|width| {
        let prefix = if address == 0 {
            0
        } else {
            b"0x".as_slice().put()
        };
        plain::hex(address, width, &LOWER).wrapping_add(prefix)
    })
}

#[inline(never)]
fn unpadded(cursor: Cursor, value: impl Value) -> (Cursor, usize) {
    cursor.around(|_| value.put())
}

#[inline(never)]
fn field(cursor: Cursor, value: impl Value, spec: Spec) -> (Cursor, usize) {
    cursor.around(|_| value.print(spec, &mut Console))
}
