//! The [`Cursor`], which reads a script one code at a time.
//!
//! A script is the compiled text of a call, and `printk_script::code` lists its codes. Each byte is
//! a character, a pair of characters, a control character, a [`Mark`] that stands for a value, or a
//! stop code that ends the script. A plain script, which is the kind that a 64-bit core uses, has no
//! pairs and stores each control character except the newline as an ordinary character.

use printk_script::Mark;
use printk_script::code::{CONTROLS, END, END_LINE, LAST_CODE, NEWLINE};

use super::encoding::{ENCODING, IS_PLAIN, STOP, STOP_LINE};
use super::flash;

/// The bit that is set in each byte of a plain script that is not a character.
const CODE_BIT: u8 = ENCODING.code_bit();

/// The most characters that [`Cursor::take_run`] takes.
pub const RUN: usize = 8;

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
            [.., STOP | STOP_LINE] => Self(script.as_ptr()),
            _ => Self(&STOP),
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
        assert!(matches!(script, [.., STOP | STOP_LINE]));
        Self(script.as_ptr())
    }

    /// Returns the code at the cursor, without advancing. The marks, the stop codes and
    /// [`NEWLINE`] have the same values in both encodings, and every other code is higher.
    #[inline]
    pub(crate) fn peek(self) -> u8 {
        // SAFETY: `self.0` points into a script, because a cursor never moves past a stop code.
        unsafe { flash::read(self.0) ^ CODE_BIT }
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
        // As an `i8`, a pair's code is negative. So one comparison separates the single characters,
        // which are the common case, from all other codes.
        let code = i8::from_ne_bytes([self.peek()]);
        let [mut last] = code.to_ne_bytes();
        if IS_PLAIN {
            last ^= CODE_BIT;
            if !last.is_ascii() {
                return false;
            }
        } else if code <= i8::from_ne_bytes([LAST_CODE]) {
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

    /// Takes up to [`RUN`] characters from a plain script, and returns their number. It calls `put`
    /// with the offset and the value of each, and stops before any other code. It may also stop
    /// before the character DEL.
    ///
    /// The loop is written out, so that every offset is a constant and the cursor advances once.
    #[inline(always)]
    #[allow(clippy::inline_always, reason = "this is the inner loop of printing")]
    pub(crate) fn take_run(&mut self, mut put: impl FnMut(usize, u8)) -> usize {
        // A comparison with `0x80` compiles to a signed load. RISC-V must then clear the upper bits
        // of each character before it calls the hook, so there the limit is one lower.
        const LIMIT: u8 = CODE_BIT.saturating_sub(cfg!(target_arch = "riscv64") as u8);
        macro_rules! unrolled {
            ($($offset:literal)*) => {'run: {
                // SAFETY: the bytes before `$offset` are below `LIMIT`, so none of them is a stop
                // code, and the script has another byte. With pairs, no byte is below `LIMIT`.
                $(match unsafe { flash::read(self.0.add($offset)) } {
                    character if character < LIMIT => put($offset, character),
                    _ => break 'run $offset,
                })*
                RUN
            }};
        }
        let count = unrolled!(0 1 2 3 4 5 6 7);
        self.0 = self.0.wrapping_add(count);
        count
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
