//! A place in a script, and the ways to move on from it.

use printk_script::Mark;
use printk_script::code::{CONTROLS, END, END_LINE, LAST_CODE, NEWLINE};

use super::flash;

/// A place in a script. One pointer, where a slice would cost each call a second register.
///
/// It points into static bytes whose last is [`END`] or [`END_LINE`], and it never moves past
/// either of those, whatever else the bytes hold and however it is used.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Cursor(pub(super) *const u8);

impl Cursor {
    /// The check is on a constant, so it leaves no code.
    #[cfg(not(target_arch = "avr"))]
    #[inline]
    pub fn new(script: &'static [u8]) -> Self {
        match script {
            [.., END | END_LINE] => Self(script.as_ptr()),
            _ => Self(&END),
        }
    }

    /// For a `const` block, since only the compiler can read `script` like this.
    ///
    /// # Safety
    ///
    /// `script` is in program memory.
    ///
    /// # Panics
    ///
    /// If it does not end as a script does.
    #[cfg(target_arch = "avr")]
    pub const unsafe fn in_flash(script: &'static [u8]) -> Self {
        assert!(matches!(script, [.., END | END_LINE]));
        Self(script.as_ptr())
    }

    #[inline]
    pub(crate) fn peek(self) -> u8 {
        // SAFETY: a cursor is always in its script.
        unsafe { flash::read(self.0) }
    }

    /// Passes the mark that is here, if there is one.
    #[inline]
    pub(crate) fn take_mark(&mut self) -> Option<Mark> {
        let code = self.peek();
        if code >= END {
            return None;
        }
        self.0 = self.0.wrapping_add(1);
        Some(Mark(code))
    }

    /// If a character or a pair is here, passes it, hands its bytes to `put`, and returns `true`.
    #[inline]
    pub(crate) fn take_characters(&mut self, mut put: impl FnMut(u8)) -> bool {
        // Signed, a pair's code is below zero, so one comparison lets the characters through.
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

    /// The cursor after `code`, which is the one here, unless that ends the script.
    #[inline]
    pub(crate) fn after(self, code: u8) -> Option<Self> {
        (code > END_LINE).then(|| Self(self.0.wrapping_add(1)))
    }
}

/// The newline or other control character that has this code.
#[inline]
pub fn control_character(code: u8) -> u8 {
    // Shifted out of a word, since an array would be in RAM on AVR.
    const CHARACTERS: u32 = u32::from_le_bytes([b'\n', CONTROLS[0], CONTROLS[1], CONTROLS[2]]);
    let shift = u32::from(code.saturating_sub(NEWLINE)) * u8::BITS;
    CHARACTERS.wrapping_shr(shift).to_le_bytes()[0]
}
