use crate::Mark;
use crate::code::{END, FIRST_PAIR};

/// What stands for a mark in the text that [`spell`] takes.
const PLACE: u8 = b'%';

/// The script of `text`, with `mark` for each `%`. `N` is one more than its length.
///
/// It is for the runtime's own few scripts, which are too short to gain from pairs.
///
/// # Panics
///
/// If `N` is wrong, or the text is not printable ASCII.
pub const fn spell<const N: usize>(text: &str, mark: Mark) -> [u8; N] {
    assert!(N == text.len() + 1);
    let (mut script, mut index) = ([END; N], 0);
    while index < text.len() {
        script[index] = match text.as_bytes()[index] {
            PLACE => mark.0,
            character @ b' '..FIRST_PAIR => character,
            _ => panic!("it has no code of its own"),
        };
        index += 1;
    }
    script
}

/// The number of bytes that the script of `text` prints, without its values.
pub const fn spelled_length(text: &str) -> usize {
    let (mut rest, mut length) = (text.as_bytes(), 0);
    while let [first, after @ ..] = rest {
        (rest, length) = (after, length + (*first != PLACE) as usize);
    }
    length
}
