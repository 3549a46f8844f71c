//! The two ways in which a script can store its text.

use crate::code::{END, END_LINE};

/// How a script stores its text. The macros write each script in both encodings, because a
/// procedural macro cannot know the target. The runtime keeps the encoding that suits its target.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// The encoding for 16-bit and 32-bit cores, which [`code`](crate::code) describes. It saves
    /// flash by storing each common pair of characters in one byte.
    Paired,
    /// The encoding for 64-bit cores, on which a mispredicted branch between a pair and a single
    /// character would cost more than the pairs save.
    ///
    /// Each character except the newline is stored as itself. The marks, the stop codes and the
    /// newline are stored with their top bit set, so one test of that bit finds the end of a text.
    Plain,
}

impl Encoding {
    /// Returns the bit that this encoding sets in a mark, a stop code or the code of a newline.
    pub const fn code_bit(self) -> u8 {
        match self {
            Self::Paired => 0,
            Self::Plain => 0x80,
        }
    }

    /// Returns the bytes that stand for [`END`] and [`END_LINE`]. The two encodings have no stop
    /// code in common, so the runtime never accepts a script in the wrong encoding.
    pub const fn stop_codes(self) -> [u8; 2] {
        [END | self.code_bit(), END_LINE | self.code_bit()]
    }
}
