//! Looks up what a letter in a directive means: a length modifier or a conversion.

use crate::spec::Style;
use crate::{Conversion, Length, Radix};

/// What a letter in a directive means.
#[derive(Clone, Copy)]
pub enum Letter {
    Length(Length),
    Conversion(Conversion, Style),
}

/// The first letter in [`TABLE`].
const FIRST: u8 = b'X';

/// The result of [`Letter::meaning`] for each byte from `X` to `z`, computed at compile time.
///
/// Running that function's `match` on the target would take three times as much flash as this
/// table.
static TABLE: [Option<Letter>; 35] = {
    let mut table = [None; 35];
    let mut letter = FIRST;
    while letter <= b'z' {
        table[(letter - FIRST) as usize] = Letter::meaning(letter);
        letter += 1;
    }
    table
};

impl Letter {
    /// Defines the meaning of every letter. Only constant evaluation calls this function.
    #[inline]
    const fn meaning(letter: u8) -> Option<Self> {
        let (conversion, radix) = match letter {
            b'h' => return Some(Self::Length(Length::Short)),
            b'l' => return Some(Self::Length(Length::Long)),
            b'j' => return Some(Self::Length(Length::Max)),
            b'z' => return Some(Self::Length(Length::Size)),
            b't' => return Some(Self::Length(Length::PtrDiff)),
            b'X' => return Some(Self::Conversion(Conversion::Unsigned, Style::UPPER_HEX)),
            b'd' | b'i' => (Conversion::Signed, Radix::Decimal),
            b'y' => (Conversion::Signed, Radix::Hex),
            b'u' => (Conversion::Unsigned, Radix::Decimal),
            b'o' => (Conversion::Unsigned, Radix::Octal),
            b'x' => (Conversion::Unsigned, Radix::Hex),
            b'b' => (Conversion::Unsigned, Radix::Binary),
            b'p' => (Conversion::Pointer, Radix::Hex),
            b'c' => (Conversion::Character, Radix::Decimal),
            b's' => (Conversion::String, Radix::Decimal),
            b'D' => (Conversion::Dump, Radix::Decimal),
            b'%' => (Conversion::Percent, Radix::Decimal),
            _ => return None,
        };
        Some(Self::Conversion(conversion, Style::new(radix)))
    }

    /// Returns the meaning of `byte`, or `None` if it is neither a modifier nor a conversion.
    #[inline]
    pub fn find(byte: u8) -> Option<Self> {
        match TABLE.get(usize::from(byte).wrapping_sub(FIRST.into())) {
            Some(&letter) => letter,
            None if byte == b'%' => const { Self::meaning(b'%') },
            None if byte == b'D' => const { Self::meaning(b'D') },
            None => None,
        }
    }
}

impl Conversion {
    /// Returns the conversion that `letter` names, if there is one.
    pub fn from_letter(letter: u8) -> Option<Self> {
        match Letter::find(letter)? {
            Letter::Conversion(conversion, _) => Some(conversion),
            Letter::Length(_) => None,
        }
    }
}

/// Returns whether `letter` is one of C's floating-point conversions, which we do not support.
#[inline]
pub fn is_float(letter: u8) -> bool {
    matches!(letter.to_ascii_lowercase(), b'a' | b'e' | b'f' | b'g')
}
