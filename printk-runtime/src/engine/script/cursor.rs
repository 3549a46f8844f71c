//! The [`Cursor`], which reads a script one code at a time.
//!
//! A script is the compiled text of a call, and `printk_script::code` lists its codes. Each byte is
//! a character, a pair of characters, a control character, a [`Mark`] that stands for a value, or a
//! stop code that ends the script.

use printk_script::Mark;
use printk_script::code::{CONTROLS, END, END_LINE, LAST_CODE, NEWLINE};

use super::flash;

/// A position in a script. It is a single pointer, because a slice would need a second register in
/// every call.
///
/// A cursor always points into static bytes that end in a stop code: [`END`] or [`END_LINE`]. It
/// never moves past a stop code, whatever the other bytes are, so it cannot leave its script.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Cursor(pub(super) *const u8);

impl Cursor {
    /// Returns a cursor at the start of `script`, or at an empty script if `script` does not end in
    /// a stop code.
    ///
    /// The macros pass a constant, so the compiler removes the check.
    #[cfg(not(target_arch = "avr"))]
    #[inline]
    pub fn new(script: &'static [u8]) -> Self {
        match script {
            [.., END | END_LINE] => Self(script.as_ptr()),
            _ => Self(&END),
        }
    }

    /// Returns a cursor at the start of `script`, which is in AVR's program memory.
    ///
    /// Call this function only in a `const` block. It reads the last byte of `script` with an
    /// ordinary load, which at run time would read RAM instead.
    ///
    /// # Safety
    ///
    /// `script` must be in program memory.
    ///
    /// # Panics
    ///
    /// Panics if `script` does not end in a stop code.
    #[cfg(target_arch = "avr")]
    pub const unsafe fn in_flash(script: &'static [u8]) -> Self {
        assert!(matches!(script, [.., END | END_LINE]));
        Self(script.as_ptr())
    }

    /// Returns the code at the cursor, without advancing.
    #[inline]
    pub(crate) fn peek(self) -> u8 {
        // SAFETY: `self.0` points into a script, because a cursor never moves past a stop code.
        unsafe { flash::read(self.0) }
    }

    /// If the cursor is at a mark, advances past the mark and returns it.
    #[inline]
    pub(crate) fn take_mark(&mut self) -> Option<Mark> {
        let code = self.peek();
        if code >= END {
            return None;
        }
        self.0 = self.0.wrapping_add(1);
        Some(Mark(code))
    }

    /// If the cursor is at a character or a pair, calls `put` with each character, advances, and
    /// returns `true`. At any other code it does nothing and returns `false`.
    #[inline]
    pub(crate) fn take_characters(&mut self, mut put: impl FnMut(u8)) -> bool {
        // As an `i8`, a pair's code is negative. So one comparison separates the plain characters,
        // which are the common case, from all other codes.
        let code = i8::from_ne_bytes([self.peek()]);
        let [mut last] = code.to_ne_bytes();
        if code <= i8::from_ne_bytes([LAST_CODE]) {
            if code >= 0 {
                return false;
            }
            put(flash::pair_character(code, false));
            last = flash::pair_character(code, true);
        }
        put(last);
        self.0 = self.0.wrapping_add(1);
        true
    }

    /// Returns the cursor after the current code, or `None` if that code is a stop code or a mark.
    /// `code` must be the result of [`peek`](Self::peek).
    #[inline]
    pub(crate) fn after(self, code: u8) -> Option<Self> {
        (code > END_LINE).then(|| Self(self.0.wrapping_add(1)))
    }
}

/// Returns the control character that `code` stands for: LF, tab, CR or escape. Both `END_LINE` and
/// `NEWLINE` give LF.
#[inline]
pub fn control_character(code: u8) -> u8 {
    // The four characters are packed into an integer, because on AVR an array would take RAM.
    const CHARACTERS: u32 = u32::from_le_bytes([b'\n', CONTROLS[0], CONTROLS[1], CONTROLS[2]]);
    let shift = u32::from(code.saturating_sub(NEWLINE)) * u8::BITS;
    CHARACTERS.wrapping_shr(shift).to_le_bytes()[0]
}
