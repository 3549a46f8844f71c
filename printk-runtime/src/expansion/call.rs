//! Runs a script into the console, a buffer or a sink.
//!
//! An output that is a window has one function for each list of field types, which owns the
//! window. The call site only passes the script and the values. Its text's length is a constant
//! that the site adds, so a count that nobody reads costs nothing.

#![allow(clippy::inline_always, reason = "these are the call site")]

use crate::field::Field;
use crate::layout::Unpadded;
use crate::output::{with_buffer, with_console, with_sink};
use crate::script::Cursor;
use crate::sink::Sink;

/// `printk!`.
#[inline(always)]
pub fn printk(script: Cursor, text_length: usize, fields: impl Field) -> usize {
    #[cfg_attr(blocks, inline(never))]
    #[cfg_attr(not(blocks), inline(always))]
    fn run(script: Cursor, fields: impl Field) -> usize {
        with_console(
            #[inline(always)]
            |out| fields.emit(script, out).1,
        )
    }
    total(run(script, fields), text_length)
}

/// `printk!` of one string or character and nothing else, which needs no script.
#[cfg_attr(blocks, inline(never))]
#[cfg_attr(not(blocks), inline(always))]
pub fn printk_bare(value: impl Unpadded) -> usize {
    total(with_console(|out| value.print_unpadded(out)), 0)
}

/// `pr_info!` and its kin. Always out of line, which pays for the prefix's argument.
#[inline(always)]
pub fn line(script: Cursor, _text_length: usize, fields: impl Field) {
    #[inline(never)]
    fn run(script: Cursor, fields: impl Field) {
        with_console(|out| fields.emit(script, out));
    }
    run(script, fields);
    stop_tail_call();
}

/// Runs the body of `printk_atomic!`.
#[inline]
pub fn atomically(print: impl FnOnce() -> usize) -> usize {
    critical_section::with(|_| print())
}

/// Coerces the destination of `snprintk!`.
#[inline(always)]
pub fn buffer(buffer: &mut [u8]) -> &mut [u8] {
    buffer
}

/// `snprintk!`.
#[inline(always)]
pub fn snprintk(
    buffer: &mut [u8],
    script: Cursor,
    text_length: usize,
    fields: impl Field,
) -> usize {
    #[inline(never)]
    fn run(buffer: &mut [u8], script: Cursor, fields: impl Field) -> usize {
        with_buffer(buffer, |out| fields.emit(script, out).1)
    }
    total(run(buffer, script, fields), text_length)
}

/// `fprintk!`.
///
/// # Errors
///
/// The sink's first error.
#[inline(always)]
pub fn fprintk<S: Sink<Error = E> + ?Sized, E>(
    sink: &mut S,
    script: Cursor,
    text_length: usize,
    fields: impl Field,
) -> Result<usize, E> {
    #[inline(never)]
    fn run<S: Sink + ?Sized>(
        sink: &mut S,
        script: Cursor,
        fields: impl Field,
    ) -> Result<usize, S::Error> {
        with_sink(sink, |out| fields.emit(script, out).1)
    }
    run(sink, script, fields).map(|count| total(count, text_length))
}

#[inline(always)]
fn total(count: usize, text_length: usize) -> usize {
    stop_tail_call();
    count.wrapping_add(text_length)
}

/// Emits nothing. In Thumb code a tail call is two bytes longer.
#[inline(always)]
fn stop_tail_call() {
    #[cfg(target_arch = "arm")]
    crate::atomic::keep_order();
}
