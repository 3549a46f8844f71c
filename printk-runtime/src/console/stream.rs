//! The console as something to write slices to.

use core::fmt;

use super::Port;
use crate::layout::Output;

/// The console as a [`core::fmt::Write`], for code that needs Rust's own formatting.
///
/// ```
/// use core::fmt::Write;
/// use printk_runtime::{Console, capture};
///
/// assert_eq!(capture(|| writeln!(Console, "{:.1}", 2.5)), "2.5\n");
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Console;

impl fmt::Write for Console {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        put_all(text.as_bytes());
        Ok(())
    }
}

impl Output for Console {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        put_all(bytes);
    }

    #[inline(never)]
    fn repeat(&mut self, pad: u8, count: usize) {
        let port = Port::open();
        for _ in 0..count {
            port.put_raw(pad);
        }
    }

    /// One pass over the text, where finding the `%` first would make two.
    #[inline]
    fn write_text(&mut self, format: &mut &[u8]) {
        let printed = format.len().wrapping_sub(put_until_percent(format));
        *format = format.get(printed..).unwrap_or_default();
    }
}

#[inline(never)]
fn put_all(bytes: &[u8]) {
    Port::open().put_all(bytes);
}

/// Prints the text before the first `%`, and returns how many bytes are left.
#[inline(never)]
fn put_until_percent(format: &[u8]) -> usize {
    let port = Port::open();
    let mut left = format.len();
    for &byte in format {
        // One comparison lets letters and digits through: `%` and LF are both below them.
        if byte > b'%' {
            port.put_raw(byte);
        } else {
            cold_path();
            if byte == b'%' {
                break;
            }
            port.put(byte);
        }
        left = left.wrapping_sub(1);
    }
    left
}

/// `core::hint::cold_path`, which is newer than the oldest Rust that this crate supports.
#[cold]
#[inline]
fn cold_path() {}
