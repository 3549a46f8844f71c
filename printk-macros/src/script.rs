//! Encodes a call's text as a script, the constant byte string that the runtime prints from.
//!
//! A script has a one-byte mark wherever a value goes. `printk_script::code` lists the codes. This
//! crate cannot know the target, so it writes each script in both of the encodings that
//! `printk_script::Encoding` describes, and the runtime keeps one of them.

use printk_script::code::{CONTROLS, FIRST_CONTROL, FIRST_PAIR, NEWLINE};
use printk_script::{Encoding, Mark, PAIRS};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

const PLAIN_CODE_BIT: u8 = Encoding::Plain.code_bit();

/// A script that is being built.
#[derive(Default)]
pub struct Script {
    paired: Vec<u8>,
    plain: Vec<u8>,
    /// The number of bytes that the text prints, which is not the same as the length of the script.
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
        self.plain.extend(text.iter().map(|&byte| match byte {
            b'\n' => NEWLINE | PLAIN_CODE_BIT,
            character => character,
        }));
        for code in text.iter().copied().filter_map(code) {
            // Pairs are chosen greedily from the left. No other choice gives a shorter script.
            let before = self.paired.last_mut();
            match before.and_then(|before| Some((pair(*before, code)?, before))) {
                Some((pair, before)) => *before = pair,
                None => self.paired.push(code),
            }
        }
    }

    /// Appends the mark that stands for a value.
    pub fn push_mark(&mut self, mark: Mark) {
        self.paired.push(mark.0);
        self.plain.push(mark.0 | PLAIN_CODE_BIT);
    }

    /// Ends the script. Returns an expression for its byte string in the target's encoding, and the
    /// number of bytes that its text prints.
    pub fn finish(self, runtime: &TokenStream) -> (TokenStream, usize) {
        let paired = ended(self.paired, Encoding::Paired);
        let plain = ended(self.plain, Encoding::Plain);
        let script = quote!(#runtime::__printk_encoding!(#paired #plain));
        (script, self.text_length)
    }
}

/// Returns `script` as a byte string literal that ends in a stop code.
fn ended(mut script: Vec<u8>, encoding: Encoding) -> Literal {
    let [end, end_line] = encoding.stop_codes();
    match script.last_mut() {
        Some(last) if *last == NEWLINE | encoding.code_bit() => *last = end_line,
        _ => script.push(end),
    }
    Literal::byte_string(&script)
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

#[cfg(test)]
#[test]
fn both_encodings_hold_the_same_text_and_marks() {
    let mut script = Script::default();
    script.push_text(b"at\t");
    script.push_mark(Mark::TWO_DIGITS);
    script.push_text(b"\n!\n");
    let (paired, plain) = (b"\xad\x1d\x01\x1c!\x1b", b"at\t\x81\x9c!\x9b");
    let [paired, plain] = [paired.as_slice(), plain].map(Literal::byte_string);
    let (tokens, text_length) = script.finish(&quote!(runtime));
    let expected = quote!(runtime::__printk_encoding!(#paired #plain));
    assert_eq!((tokens.to_string(), text_length), (expected.to_string(), 6));
}
