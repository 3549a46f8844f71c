//! Builds scripts in `const` code, for the fixed texts that the runtime itself prints.

use crate::code::{END, FIRST_PAIR};
use crate::{Encoding, Mark};

/// The character that shows where a value goes in the text passed to [`spell`].
const PLACEHOLDER: u8 = b'%';

/// Compiles `text` to a script, with `mark` in place of each `%`.
///
/// `N` must be `text.len() + 1`. The text is not compressed, because the runtime's own scripts are
/// too short to gain from pairs.
///
/// # Panics
///
/// Panics if `N` is wrong, or if `text` has a byte below the space or outside ASCII.
pub const fn spell<const N: usize>(text: &str, mark: Mark, encoding: Encoding) -> [u8; N] {
    assert!(N == text.len() + 1);
    let (mut script, mut index) = ([END | encoding.code_bit(); N], 0);
    while index < text.len() {
        script[index] = match text.as_bytes()[index] {
            PLACEHOLDER => mark.0 | encoding.code_bit(),
            character @ b' '..FIRST_PAIR => character,
            _ => panic!("the text of a script must be printable ASCII"),
        };
        index += 1;
    }
    script
}

/// Returns the number of bytes that the script of `text` prints, not counting its values.
pub const fn spelled_length(text: &str) -> usize {
    let (mut rest, mut length) = (text.as_bytes(), 0);
    while let [first, after @ ..] = rest {
        (rest, length) = (after, length + (*first != PLACEHOLDER) as usize);
    }
    length
}
