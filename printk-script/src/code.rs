//! A script is a call's text, with a one-byte mark where each value goes.
//!
//! | Byte | Meaning |
//! | --- | --- |
//! | below [`END`] | A [`Mark`](crate::Mark) |
//! | [`END`] | Stop |
//! | [`END_LINE`] | A newline, then stop |
//! | [`NEWLINE`] | A newline |
//! | from [`FIRST_CONTROL`] to [`LAST_CODE`] | One of [`CONTROLS`] |
//! | other ASCII | Itself |
//! | from [`FIRST_PAIR`] | One of [`PAIRS`](crate::PAIRS) |
//!
//! Read as a signed byte, one comparison with [`LAST_CODE`] tells characters, pairs and codes apart.
//! Any other text has no place in a script, and is printed like a `%s`.

/// Ends a script.
pub const END: u8 = 0x1A;

/// Ends a script with a newline, as most calls do.
pub const END_LINE: u8 = 0x1B;

/// A newline inside the text. Having a code keeps the test for it out of the inner loop.
pub const NEWLINE: u8 = 0x1C;

/// The code of the first of [`CONTROLS`].
pub const FIRST_CONTROL: u8 = 0x1D;

/// The other control characters that have a code.
pub const CONTROLS: [u8; 3] = *b"\t\r\x1b";

/// The last byte before the characters.
pub const LAST_CODE: u8 = 0x1F;

/// The first byte that stands for two characters.
pub const FIRST_PAIR: u8 = 0x80;
