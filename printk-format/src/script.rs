//! The constant that the macro writes for a call, and that the console's emitters read.
//!
//! A script is the call's text, with a one-byte mark where each value goes. Text that is not ASCII
//! has no place in it, and is printed like a `%s`. The codes are in an order that lets one
//! comparison pick out each of the commonest kinds:
//!
//! | Byte | Meaning |
//! | --- | --- |
//! | ASCII | Itself |
//! | from [`FIELD`] | A value goes here |
//! | [`END_LINE`] | A newline, then stop |
//! | [`NEWLINE`] | A newline |
//! | [`END`] | Stop |
//! | from [`FIRST_SPACED`] | The character in its low seven bits, then a space |

/// The first field mark. It has room for [`LAST`] and a width.
pub const FIELD: u8 = 0x80;

/// Set in a field mark if the value's emitter must also print the rest of the script.
pub const LAST: u8 = 0x10;

/// The low bits of a field mark are one less than the width to which a plain number is padded.
pub const MAX_WIDTH: u8 = 16;

/// Ends a script with a newline, as most calls do.
pub const END_LINE: u8 = 0xA0;

/// A newline inside the text. Having a code keeps the test for it out of the inner loop.
pub const NEWLINE: u8 = 0xA1;

/// Ends a script.
pub const END: u8 = 0xA2;

/// Set in a character that a space follows, which saves a byte for each word.
pub const SPACED: u8 = 0x80;

/// The first byte that is a character with [`SPACED`] set.
pub const FIRST_SPACED: u8 = 0xA3;
