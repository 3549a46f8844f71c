//! The meaning of each byte in a script.
//!
//! A script holds the text of one call, with a one-byte mark wherever a value goes. This table
//! describes [`Encoding::Paired`](crate::Encoding::Paired), and
//! [`Encoding::Plain`](crate::Encoding::Plain) says how the other encoding differs.
//!
//! | Byte | Meaning |
//! | --- | --- |
//! | below [`END`] | A [`Mark`](crate::Mark) |
//! | [`END`] | The end of the script |
//! | [`END_LINE`] | A newline, and then the end of the script |
//! | [`NEWLINE`] | A newline |
//! | from [`FIRST_CONTROL`] to [`LAST_CODE`] | One of [`CONTROLS`] |
//! | other ASCII | That character |
//! | from [`FIRST_PAIR`] | One of [`PAIRS`](crate::PAIRS) |
//!
//! The order suits the loop that prints text. If a byte is read as an `i8`, pairs are negative and
//! plain characters are above [`LAST_CODE`], so one comparison picks out a plain character.
//!
//! A script cannot hold other control characters or non-ASCII text. The macro passes such text to
//! the runtime separately, as if it were the argument of a `%s`.

/// Ends a script.
pub const END: u8 = 0x1A;

/// Prints a newline and ends the script. Most formats end in a newline, so this saves a byte.
pub const END_LINE: u8 = 0x1B;

/// Prints a newline in the middle of the text.
///
/// A newline needs a CR before it. Because the newline has its own code, the loop that prints plain
/// characters does not have to test each character for LF.
pub const NEWLINE: u8 = 0x1C;

/// The code of the first character in [`CONTROLS`]. The other two have the next codes.
pub const FIRST_CONTROL: u8 = 0x1D;

/// The control characters, besides the newline, that a script can hold: tab, CR and escape.
pub const CONTROLS: [u8; 3] = *b"\t\r\x1b";

/// The highest code. The bytes from here up to [`FIRST_PAIR`], both excluded, are plain characters.
pub const LAST_CODE: u8 = 0x1F;

/// The byte for the first entry of [`PAIRS`](crate::PAIRS). Each higher byte is the next entry.
pub const FIRST_PAIR: u8 = 0x80;
