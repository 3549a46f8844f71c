//! Prints text in quotes, and escapes ASCII characters in the same way as `{:?}`.
//!
//! All other bytes are printed unchanged, because deciding which of them `{:?}` would escape needs
//! large Unicode tables.

use crate::engine::field::{Field, Hex, run, script};
use crate::engine::layout::Unpadded;
use crate::engine::output::Output;

/// The type that the text came from, which decides the quotes and the escapes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    Str,
    Char,
    CStr,
}

#[derive(Clone, Copy)]
pub struct Quoted<'a>(pub &'a [u8], pub Style);

impl Unpadded for Quoted<'_> {
    fn print_unpadded<O: Output>(self, out: &mut O) -> usize {
        let Self(text, style) = self;
        let quote = if style == Style::Char { b'\'' } else { b'"' };
        let mut count = 2_usize;
        out.put(quote);
        for &byte in text {
            count = count.wrapping_add(match (short_escape(byte, style), style) {
                (Some(letter), _) => {
                    out.put(b'\\');
                    out.put(letter);
                    2
                }
                _ if !byte.is_ascii_control() => {
                    out.put(byte);
                    1
                }
                (_, Style::CStr) => run!("\\x%", out, Hex(u32::from(byte)), TWO_DIGITS),
                _ => run!("\\u{%}", out, Hex(u32::from(byte))),
            });
        }
        out.put(quote);
        count
    }
}

/// Returns the character that follows the backslash, if `byte` has a short escape such as `\n`.
#[inline]
fn short_escape(byte: u8, style: Style) -> Option<u8> {
    match byte {
        0 => Some(b'0'),
        b'\t' => Some(b't'),
        b'\n' => Some(b'n'),
        b'\r' => Some(b'r'),
        b'\\' => Some(byte),
        b'"' if style != Style::Char => Some(byte),
        b'\'' if style != Style::Str => Some(byte),
        _ => None,
    }
}

#[derive(Clone, Copy)]
pub struct QuotedChar(pub char);

impl Unpadded for QuotedChar {
    fn print_unpadded<O: Output>(self, out: &mut O) -> usize {
        let mut buffer = [0; 4];
        Quoted(self.0.encode_utf8(&mut buffer).as_bytes(), Style::Char).print_unpadded(out)
    }
}
