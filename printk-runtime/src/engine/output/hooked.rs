//! The output that gives each byte to the hook at once.

#![allow(
    clippy::inline_always,
    reason = "holds a hook's instructions, and its stack on RISC-V"
)]

use printk_script::Mark;
use printk_script::code::END;

use super::output_trait::Output;
use super::text::{self, TextOutput};
use crate::engine::script::Cursor;
#[cfg(all(assembly, target_arch = "arm", not(kernel)))]
use crate::engine::script::cortex_m::put_text;
#[cfg(all(assembly, target_arch = "riscv32", not(kernel)))]
use crate::engine::script::riscv;
use crate::io::hook;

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
        // Only on Cortex-M is a call that finds no text as cheap as this test.
        let is_cortex_m = cfg!(all(assembly, target_arch = "arm", not(kernel)));
        if !is_cortex_m && cursor.peek() <= END {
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
        // SAFETY: no more are left than it had.
        unsafe { format.get_unchecked(printed..) }
    }
}

/// Returns how many bytes are left. One pass, where finding the `%` first would make two.
#[inline(never)]
fn write_until_percent(format: &[u8]) -> usize {
    let mut left = format.len();
    for &byte in format {
        // One comparison lets letters and digits through: `%` and LF are both below them.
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

/// `core::hint::cold_path`, which is newer than the oldest Rust that this crate supports.
#[cold]
#[inline]
fn cold_path() {}

#[inline(never)]
fn write(bytes: &[u8]) {
    for &byte in bytes {
        put_in_loop(byte);
    }
}

#[inline(always)]
fn put_in_loop(byte: u8) {
    if byte == b'\n' {
        cold_path();
        hook::put_newline();
    } else {
        hook::put_plain(byte);
    }
}

#[cfg(not(all(assembly, target_arch = "arm", not(kernel))))]
#[inline(never)]
fn put_text(cursor: Cursor) -> Cursor {
    #[cfg(all(assembly, not(kernel)))]
    return riscv::put_text(cursor);
    #[cfg(not(all(assembly, not(kernel))))]
    text::put_text(cursor, &mut Hooked)
}

/// [`put_text`] for an emitter. On RISC-V an emitter calls the assembly directly, and so saves the
/// loop's registers once instead of once for each run of text.
#[inline(always)]
fn put_text_in_emitter(cursor: Cursor, _out: &mut Hooked) -> Cursor {
    #[cfg(all(assembly, target_arch = "riscv32", not(kernel)))]
    return riscv::put_text(cursor);
    #[cfg(not(all(assembly, target_arch = "riscv32", not(kernel))))]
    put_text(cursor)
}

impl TextOutput for Hooked {
    #[inline(always)]
    fn put_characters(&mut self, mut cursor: Cursor) -> Cursor {
        // Optimising for size, the compiler ends each turn with an addition and a jump, so a turn
        // takes four codes. Not where flash is as scarce as on a 16-bit core.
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
