//! Writes the constant that the console's emitters read. `printk_format::script` has the codes.

use printk_format::script::{END, END_LINE, FIELD, FIRST_SPACED, LAST, NEWLINE, SPACED};
use proc_macro2::Literal;

#[derive(Default)]
pub struct Script {
    bytes: Vec<u8>,
    last_field: Option<usize>,
    text_length: usize,
}

impl Script {
    /// Splits `text` around the one stretch that holds all the bytes that a script cannot.
    pub fn split_foreign(text: &[u8]) -> [&[u8]; 3] {
        let is_foreign = |byte: &u8| !byte.is_ascii();
        let start = text.iter().position(is_foreign).unwrap_or(text.len());
        let end = text
            .iter()
            .rposition(is_foreign)
            .map_or(start, |last| last + 1);
        [&text[..start], &text[start..end], &text[end..]]
    }

    /// Appends text that has no foreign bytes.
    pub fn push_text(&mut self, text: &[u8]) {
        self.text_length += text.len();
        for &byte in text {
            match (self.bytes.last_mut(), byte) {
                (Some(before), b' ') if before.is_ascii() && *before | SPACED >= FIRST_SPACED => {
                    *before |= SPACED;
                }
                (_, b'\n') => self.bytes.push(NEWLINE),
                _ => self.bytes.push(byte),
            }
        }
    }

    /// Marks the place of a value, which a plain number pads to `width`.
    pub fn push_field(&mut self, width: u8) {
        self.last_field = Some(self.bytes.len());
        self.bytes.push(FIELD | width.saturating_sub(1));
    }

    /// The script, and the number of bytes that its text prints.
    pub fn finish(mut self) -> (Literal, usize) {
        if let Some(last) = self.last_field.filter(|last| last + 1 < self.bytes.len()) {
            self.bytes[last] |= LAST;
        }
        match self.bytes.last_mut() {
            Some(last @ &mut NEWLINE) => *last = END_LINE,
            _ => self.bytes.push(END),
        }
        (Literal::byte_string(&self.bytes), self.text_length)
    }
}
