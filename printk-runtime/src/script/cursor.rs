//! A place in a script, and the ways to move on from it.

#![allow(clippy::inline_always, reason = "these are the inner loops")]

use printk_script::Mark;
use printk_script::code::{CONTROLS, END, END_LINE, FIRST_PAIR, LAST_CODE, NEWLINE};

use super::flash;

/// A place in a script. One pointer, where a slice would cost each call a second register.
///
/// It points into static bytes whose last is [`END`] or [`END_LINE`], and it never moves past
/// either of those, whatever else the bytes hold and however it is used.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Cursor(*const u8);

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
    #[inline(always)]
    pub(crate) fn take_mark(&mut self) -> Option<Mark> {
        let code = self.peek();
        if code >= END {
            return None;
        }
        self.0 = self.0.wrapping_add(1);
        Some(Mark(code))
    }

    /// If a character or a pair is here, passes it, hands its bytes to `put`, and returns `true`.
    #[inline(always)]
    pub(crate) fn take_characters(&mut self, mut put: impl FnMut(u8)) -> bool {
        match self.peek() {
            ..=LAST_CODE => return false,
            code @ FIRST_PAIR.. => flash::pair(code).into_iter().for_each(put),
            character => put(character),
        }
        self.0 = self.0.wrapping_add(1);
        true
    }

    /// The newline or other control character that is here, and whether the script goes on. It must
    /// not be a mark or [`END`].
    #[inline(always)]
    pub(crate) fn take_control(&mut self) -> (u8, bool) {
        // Shifted out of a word, since an array would be in RAM on AVR.
        const CHARACTERS: u32 = u32::from_le_bytes([b'\n', CONTROLS[0], CONTROLS[1], CONTROLS[2]]);
        let code = self.peek();
        if code <= END_LINE {
            return (b'\n', false);
        }
        self.0 = self.0.wrapping_add(1);
        let shift = u32::from(code.wrapping_sub(NEWLINE)) * u8::BITS;
        (CHARACTERS.wrapping_shr(shift).to_le_bytes()[0], true)
    }

    /// Stores characters and pairs from `next` on, while it is before `last`. Returns the new `next`.
    ///
    /// # Safety
    ///
    /// If `next` is before `last`, the bytes from it up to and including `last` may be written.
    #[inline(always)]
    pub(crate) unsafe fn copy_characters(&mut self, mut next: *mut u8, last: *mut u8) -> *mut u8 {
        #[cfg(not(thumb2))]
        while next < last {
            // SAFETY: the caller's promise leaves room for a pair.
            let store = |byte| unsafe {
                next.write(byte);
                next = next.add(1);
            };
            if !self.take_characters(store) {
                break;
            }
        }
        // SAFETY: it is the loop above, in 7 instructions a code where the compiler takes 13. A
        // pair's code is from -128 to -1, and indexes back from the end of the table.
        #[cfg(thumb2)]
        unsafe {
            core::arch::asm!(
                "   b 4f",
                "2: ldrh {code}, [{table_end}, {code}, lsl #1]",
                "   strh {code}, [{next}], #2",
                "   cmp {next}, {last}",
                "   bhs 6f",
                "   ldrsb {code}, [{cursor}], #1",
                "   cmp {code}, #{LAST_CODE}",
                "   ble 5f",
                "3: strb {code}, [{next}], #1",
                "4: cmp {next}, {last}",
                "   bhs 6f",
                "   ldrsb {code}, [{cursor}], #1",
                "   cmp {code}, #{LAST_CODE}",
                "   bgt 3b",
                "5: bhi 2b",
                "   subs {cursor}, #1",
                "6:",
                LAST_CODE = const LAST_CODE,
                cursor = inout(reg) self.0,
                next = inout(reg) next,
                last = in(reg) last,
                table_end = in(reg) (&raw const flash::PAIR_TABLE).wrapping_add(1),
                code = out(reg) _,
                options(nostack),
            );
        }
        next
    }
}
