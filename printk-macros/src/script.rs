//! Encodes a call's text as a script, the constant byte string that the runtime prints from.
//!
//! A script has a one-byte mark wherever a value goes, and stores each common pair of characters in
//! one byte. `printk_script::code` lists the codes.

use printk_script::code::{CONTROLS, END, END_LINE, FIRST_CONTROL, FIRST_PAIR, NEWLINE};
use printk_script::{Mark, PAIRS};
use proc_macro2::Literal;

/// A script that is being built.
#[derive(Default)]
pub struct Script {
    bytes: Vec<u8>,
    /// The number of bytes that the text prints, which is not the same as the length of `bytes`.
    text_length: usize,
}

impl Script {
    /// Splits `text` into three parts. The middle part is the shortest slice that contains every
    /// byte that a script cannot encode, and is empty if there is no such byte.
    pub fn split_unencodable(text: &[u8]) -> [&[u8]; 3] {
        let is_unencodable = |&byte: &u8| code(byte).is_none();
        let start = text.iter().position(is_unencodable).unwrap_or(text.len());
        let end = text
            .iter()
            .rposition(is_unencodable)
            .map_or(start, |last| last + 1);
        [&text[..start], &text[start..end], &text[end..]]
    }

    /// Appends `text`, which must contain only bytes that a script can encode.
    pub fn push_text(&mut self, text: &[u8]) {
        self.text_length += text.len();
        for code in text.iter().copied().filter_map(code) {
            // Pairs are chosen greedily from the left. No other choice gives a shorter script.
            let before = self.bytes.last_mut();
            match before.and_then(|before| Some((pair(*before, code)?, before))) {
                Some((pair, before)) => *before = pair,
                None => self.bytes.push(code),
            }
        }
    }

    /// Appends the mark that stands for a value.
    pub fn push_mark(&mut self, mark: Mark) {
        self.bytes.push(mark.0);
    }

    /// Ends the script. Returns it as a byte string literal, and the number of bytes that its text
    /// prints.
    pub fn finish(mut self) -> (Literal, usize) {
        match self.bytes.last_mut() {
            Some(last @ &mut NEWLINE) => *last = END_LINE,
            _ => self.bytes.push(END),
        }
        (Literal::byte_string(&self.bytes), self.text_length)
    }
}

/// Returns the code for `byte`, or `None` if a script cannot encode that byte.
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

/// Returns the code for two characters, or `None` if they are not in the table of pairs.
fn pair(first: u8, second: u8) -> Option<u8> {
    let index = PAIRS.binary_search(&[first, second]).ok()?;
    Some(FIRST_PAIR + u8::try_from(index).ok()?)
}
