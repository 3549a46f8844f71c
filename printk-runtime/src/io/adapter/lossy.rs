//! Writes bytes that may not be UTF-8 to a `core::fmt::Write`.
//!
//! `<[u8]>::utf8_chunks` finds the same valid and invalid runs, but with its lookup table it takes
//! three times as much flash.

use core::{fmt, str};

/// Writes `bytes`, and replaces each invalid sequence with U+FFFD as `String::from_utf8_lossy`
/// does.
#[inline]
pub fn write_lossy(writer: &mut impl fmt::Write, mut bytes: &[u8]) -> fmt::Result {
    while !bytes.is_empty() {
        let (mut valid, mut checked) = (0, 0);
        while take_character(bytes, &mut checked) {
            valid = checked;
        }
        let text = if valid == 0 {
            "\u{FFFD}"
        } else {
            checked = valid;
            // SAFETY: `take_character` accepted every character in the first `valid` bytes.
            unsafe { str::from_utf8_unchecked(bytes.get_unchecked(..valid)) }
        };
        // SAFETY: `take_character` moves `checked` only past bytes that it has read from `bytes`.
        bytes = unsafe { bytes.get_unchecked(checked..) };
        writer.write_str(text)?;
    }
    Ok(())
}

/// Moves `index` past one character, and returns `true`. If the character is not valid, moves
/// `index` past its first byte and any further bytes that were valid so far, and returns `false`.
/// At the end of `bytes`, returns `false` and leaves `index` unchanged.
#[inline]
fn take_character(bytes: &[u8], index: &mut usize) -> bool {
    let Some(&first) = bytes.get(*index) else {
        return false;
    };
    *index = index.wrapping_add(1);
    let mut previous = i32::from(first);
    if previous < 0xC2 {
        return previous < 0x80;
    }
    // The first byte starts with as many 1 bits as the character has bytes. The shift drops the
    // first of those bits, so the sign bit of `length_bits` says whether another byte must follow.
    let mut length_bits = previous << 25;
    while length_bits < 0 {
        let next = i32::from(bytes.get(*index).copied().unwrap_or(0));
        if next >> 6 != 0b10 || is_forbidden(previous, next) {
            return false;
        }
        (*index, previous, length_bits) = (index.wrapping_add(1), next, length_bits << 1);
    }
    true
}

/// Returns whether the two bytes start an overlong form, a surrogate, or a value above U+10FFFF.
#[inline]
fn is_forbidden(previous: i32, continuation: i32) -> bool {
    // Numbers the two bytes by their first three hex digits, from 0 for `E0 8x` to 127 for `FF Bx`.
    // Such a small number takes less code to compare than the digits themselves. Shifting the
    // number right by one matches two neighbours at once: `E0 8x` and `E0 9x`, or `ED Ax` and
    // `ED Bx`.
    const fn rank(previous: i32, continuation: i32) -> i32 {
        ((previous << 2) | ((continuation >> 4) & 3)) & 0x7F
    }
    if previous < 0xE0 {
        return false;
    }
    let pair = rank(previous, continuation);
    pair >> 1 == rank(0xE0, 0x80) >> 1
        || pair >> 1 == rank(0xED, 0xA0) >> 1
        || pair == rank(0xF0, 0x80)
        || pair > rank(0xF4, 0x80)
}
