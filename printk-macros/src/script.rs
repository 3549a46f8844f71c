//! Writes the constant that the console's emitters read. `printk_format::script` has the codes.

use std::ffi::CString;

use printk_format::script::{END, END_LINE, ESCAPE, ESCAPE_MASK, FIELD, FIRST_TEXT};
use proc_macro2::Literal;

#[derive(Default)]
pub struct Script {
    bytes: Vec<u8>,
}

impl Script {
    pub fn push_text(&mut self, text: &[u8]) {
        for &byte in text {
            match byte {
                END_LINE | END | ESCAPE | FIELD..FIRST_TEXT => {
                    self.bytes.extend([ESCAPE, byte ^ ESCAPE_MASK]);
                }
                _ => self.bytes.push(byte),
            }
        }
    }

    /// Marks the place of a value, which a plain number pads with zeros to `width`.
    pub fn push_field(&mut self, width: u8) {
        self.bytes.push(FIELD + width.saturating_sub(1));
    }

    pub fn finish(mut self) -> Literal {
        if self.bytes.last() == Some(&b'\n') {
            self.bytes.pop();
        } else {
            self.bytes.push(END);
        }
        Literal::c_string(&CString::new(self.bytes).expect("every NUL is escaped"))
    }
}
