//! The console in a build without `blocks`: each byte goes to the hook at once.

#![allow(
    clippy::inline_always,
    reason = "the benchmark chose what an emitter holds"
)]

use super::text_loop::put_text;
use crate::hook;
use crate::layout::Output;
use crate::script::{Cursor, Destination};

/// The output hook, as a destination.
pub struct ConsoleOutput;

/// Runs `print` with the console as its output.
#[inline(always)]
pub fn with_console<R>(print: impl FnOnce(&mut ConsoleOutput) -> R) -> R {
    print(&mut ConsoleOutput)
}

impl Output for ConsoleOutput {
    #[inline(always)]
    fn put(&mut self, byte: u8) {
        hook::put_plain(byte);
    }

    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) {
        write(bytes);
    }

    #[inline(always)]
    fn write_until_percent(&mut self, format: &[u8]) -> usize {
        format.len().wrapping_sub(write_until_percent(format))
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

/// [`hook::put`], arranged so that no byte is saved across the call for the CR.
#[inline(always)]
fn put_in_loop(byte: u8) {
    if byte == b'\n' {
        cold_path();
        hook::put(b'\n');
    } else {
        hook::put_plain(byte);
    }
}

impl Destination for ConsoleOutput {
    type Handle<'a> = Self;

    #[inline(always)]
    fn handle(&mut self) -> Self {
        Self
    }

    #[inline(always)]
    fn put_text(&mut self, cursor: Cursor) -> Cursor {
        put_text(cursor)
    }
}
