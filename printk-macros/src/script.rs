//! Writes the constant that the emitters read. `printk_script::code` has the codes.

use printk_script::code::{CONTROLS, END, END_LINE, FIRST_CONTROL, FIRST_PAIR, NEWLINE};
use printk_script::{Mark, PAIRS};
use proc_macro2::Literal;

#[derive(Default)]
pub struct Script {
    bytes: Vec<u8>,
    text_length: usize,
}

impl Script {
    /// Splits `text` around the one stretch that holds all the bytes that a script cannot.
    pub fn split_unencodable(text: &[u8]) -> [&[u8]; 3] {
        let is_unencodable = |&byte: &u8| code(byte).is_none();
        let start = text.iter().position(is_unencodable).unwrap_or(text.len());
        let end = text
            .iter()
            .rposition(is_unencodable)
            .map_or(start, |last| last + 1);
        [&text[..start], &text[start..end], &text[end..]]
    }

    /// Appends text that has no unencodable bytes.
    pub fn push_text(&mut self, text: &[u8]) {
        self.text_length += text.len();
        for code in text.iter().copied().filter_map(code) {
            // Taking each pair as it comes leaves no more bytes than any other choice would.
            let before = self.bytes.last_mut();
            match before.and_then(|before| Some((pair(*before, code)?, before))) {
                Some((pair, before)) => *before = pair,
                None => self.bytes.push(code),
            }
        }
    }

    /// Marks the place of a value.
    pub fn push_mark(&mut self, mark: Mark) {
        self.bytes.push(mark.0);
    }

    /// The script, and the number of bytes that its text prints.
    pub fn finish(mut self) -> (Literal, usize) {
        match self.bytes.last_mut() {
            Some(last @ &mut NEWLINE) => *last = END_LINE,
            _ => self.bytes.push(END),
        }
        (Literal::byte_string(&self.bytes), self.text_length)
    }
}

fn code(byte: u8) -> Option<u8> {
    match byte {
        b' '..FIRST_PAIR => Some(byte),
        b'\n' => Some(NEWLINE),
        _ => (FIRST_CONTROL..)
            .zip(CONTROLS)
            .find(|&(_, control)| control == byte)
            .map(|(code, _)| code),
    }
}

fn pair(first: u8, second: u8) -> Option<u8> {
    let index = PAIRS.binary_search(&[first, second]).ok()?;
    Some(FIRST_PAIR + u8::try_from(index).ok()?)
}
