//! The constant that the macro writes for a call, and that the console's emitters read.
//!
//! A script is a C string: the call's text, with a one-byte mark where each value goes. A byte from
//! [`FIRST_TEXT`] up stands for itself, so one comparison keeps the emitters in their inner loop.
//! So does a lower byte that is not one of the codes here.

/// Print a newline, and stop. Most calls end a line, so the C string's own NUL says so for free.
pub const END_LINE: u8 = 0x00;

/// Stop.
pub const END: u8 = 0x01;

/// The next byte, exclusive-or [`ESCAPE_MASK`], is text.
pub const ESCAPE: u8 = 0x02;

/// Keeps an escaped NUL from ending the C string.
pub const ESCAPE_MASK: u8 = 0x40;

/// A value goes here. `FIELD + n` asks a plain number for at least `n + 1` bytes, zero-padded.
pub const FIELD: u8 = 0x10;

/// The first byte after the field marks.
pub const FIRST_TEXT: u8 = 0x20;

/// The greatest width that a field mark holds.
pub const MAX_WIDTH: u8 = FIRST_TEXT - FIELD;
