//! The output that passes each byte straight to the output hook, with no buffer.
//!
//! The output hook is the user's function that sends one byte. Most of the bytes come from a call's
//! script, which is its compiled text, and a [`Cursor`] is a position in that script. The loop over
//! the script is in assembly on Cortex-M and 32-bit RISC-V, where `build.rs` sets `arm_hook_loop` or
//! `riscv_hook_loop`. Other cores, and builds for the RTEMS kernel, use the Rust loop in `text.rs`.

#![allow(
    clippy::inline_always,
    reason = "saves instructions with a byte hook, and stack on RISC-V"
)]

use printk_script::Mark;
use printk_script::code::END;

use super::output_trait::Output;
use super::text::{self, TextOutput};
#[cfg(arm_hook_loop)]
use crate::engine::script::cortex_m::put_text;
#[cfg(riscv_hook_loop)]
use crate::engine::script::riscv;
use crate::engine::script::{Cursor, IS_PLAIN, RUN};
use crate::io::hook;

/// The output that calls the hook for each byte, and sends a CR before each LF.
pub struct Hooked;

impl Output for Hooked {
    type Handle<'a> = Self;

    #[inline(always)]
    fn handle(&mut self) -> Self {
        Self
    }

    #[inline(always)]
    fn put_text(&mut self, cursor: Cursor) -> Cursor {
        put_text(cursor)
    }

    #[inline(always)]
    fn before_value(&mut self, cursor: Cursor) -> (Cursor, Mark) {
        text::before_value(cursor, self, put_text_in_emitter)
    }

    #[inline(always)]
    fn after_value(&mut self, cursor: Cursor) -> Cursor {
        // Often no text follows a value, and this test then saves a call. The Cortex-M assembly
        // returns as quickly as the test would, so there the test is left out.
        if !cfg!(arm_hook_loop) && cursor.peek() <= END {
            cursor
        } else {
            put_text_in_emitter(cursor, self)
        }
    }

    #[inline(always)]
    fn put(&mut self, byte: u8) {
        hook::put_plain(byte);
    }

    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) {
        write(bytes);
    }

    #[inline(always)]
    fn write_until_percent<'f>(&mut self, format: &'f [u8]) -> &'f [u8] {
        let printed = format.len().wrapping_sub(write_until_percent(format));
        // SAFETY: `write_until_percent` returns at most `format.len()`, so `printed` is in bounds.
        unsafe { format.get_unchecked(printed..) }
    }
}

/// Prints `format` up to its first `%`, and returns the number of bytes that remain.
///
/// Printing while searching takes one pass over the text, where finding the `%` first would take
/// two.
#[inline(never)]
fn write_until_percent(format: &[u8]) -> usize {
    let mut left = format.len();
    for &byte in format {
        // `%` and LF are both below the letters and digits, so most bytes need one comparison.
        if byte > b'%' || byte == b' ' {
            hook::put_plain(byte);
        } else {
            cold_path();
            if byte == b'%' {
                break;
            }
            put_in_loop(byte);
        }
        left = left.wrapping_sub(1);
    }
    left
}

/// Tells the compiler that the calling branch is rarely taken. `core::hint::cold_path` does the
/// same, but is newer than the oldest Rust that this crate supports.
#[cold]
#[inline]
fn cold_path() {}

#[inline(never)]
fn write(bytes: &[u8]) {
    for &byte in bytes {
        put_in_loop(byte);
    }
}

/// Does the same as `hook::put`, but is always inlined and treats LF as the rare case.
#[inline(always)]
fn put_in_loop(byte: u8) {
    if byte == b'\n' {
        cold_path();
        hook::put_newline();
    } else {
        hook::put_plain(byte);
    }
}

/// Prints the script's text from `cursor`, and returns the cursor at the next value or at the end.
#[cfg(not(arm_hook_loop))]
#[inline(never)]
fn put_text(cursor: Cursor) -> Cursor {
    #[cfg(riscv_hook_loop)]
    return riscv::put_text(cursor);
    #[cfg(not(riscv_hook_loop))]
    text::put_text(cursor, &mut Hooked)
}

/// Does the same as [`put_text`], for use inside an emitter, which prints a value and the text on
/// both sides of it.
///
/// On RISC-V an emitter calls the assembly directly. The emitter then saves the loop's registers
/// once, instead of once for each run of text.
#[inline(always)]
fn put_text_in_emitter(cursor: Cursor, _out: &mut Hooked) -> Cursor {
    #[cfg(riscv_hook_loop)]
    return riscv::put_text(cursor);
    #[cfg(not(riscv_hook_loop))]
    put_text(cursor)
}

impl TextOutput for Hooked {
    #[inline(always)]
    fn put_characters(&mut self, mut cursor: Cursor) -> Cursor {
        if IS_PLAIN {
            while cursor.take_run(|_, byte| hook::put_plain(byte)) == RUN {}
            return cursor;
        }
        // When it optimises for size, the compiler ends each iteration with an addition and a jump.
        // Handling four bytes of the script in each iteration spreads that cost. A 16-bit core has
        // too little flash for the longer loop.
        while cursor.take_characters(hook::put_plain)
            && (cfg!(target_pointer_width = "16")
                || (cursor.take_characters(hook::put_plain)
                    && cursor.take_characters(hook::put_plain)
                    && cursor.take_characters(hook::put_plain)))
        {}
        cursor
    }

    #[inline(always)]
    fn try_newline(&mut self) -> bool {
        hook::put_newline();
        true
    }

    #[inline(always)]
    fn put_any(&mut self, byte: u8) {
        hook::put(byte);
    }

    #[inline(always)]
    fn put_rest(&mut self, cursor: Cursor) -> Cursor {
        #[inline(never)]
        fn put_rest(cursor: Cursor) -> Cursor {
            text::put_rest(cursor, &mut Hooked)
        }
        put_rest(cursor)
    }
}
