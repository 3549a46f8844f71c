//! The functions that `printk!`, `snprintk!`, `fprintk!` and the level macros expand to.
//!
//! Most of them take the same arguments:
//!
//! - `script` points to the call's compiled text, which has a one-byte mark wherever a value goes.
//! - `text_length` is the number of bytes that the text prints, without the values.
//! - `fields` are the values, each wrapped in a type that says how to print it.
//!
//! These functions are inlined, so they do as little as possible. They pass the script and the
//! fields to `run`, which picks a shared function that sets up the output and prints. The call
//! site then adds the constant `text_length` to the count, and the compiler removes that addition
//! if the caller ignores the count.

#![allow(
    clippy::inline_always,
    reason = "saves flash at each call site at `opt-level = \"z\"`"
)]

use crate::engine::field::Field;
use crate::engine::layout::Unpadded;
use crate::engine::output::{ConsoleOutput, Window, with_buffer, with_console, with_sink};
use crate::engine::script::Cursor;
pub use crate::engine::script::line::*;
use crate::engine::untyped::{Destination, run};
use crate::io::sink::Sink;
use crate::logging::prefix::put_line_prefix;

/// Prints to the console, for `printk!`. Returns the number of bytes.
#[inline(always)]
pub fn printk(script: Cursor, text_length: usize, fields: impl Field) -> usize {
    // Without `blocks`, bytes go straight to the hook and there is no buffer to set up. A shared
    // function would only add instructions, so the call site prints each field itself.
    let count = if cfg!(blocks) {
        run(ToConsole, script, fields)
    } else {
        with_console(
            #[inline(always)]
            |out| fields.emit(script, out).1,
        )
    };
    total(count, text_length)
}

/// The console as a destination.
struct ToConsole;

impl Destination for ToConsole {
    type Output<'a> = ConsoleOutput<'a>;
    type Script = Cursor;
    type Outcome = usize;

    #[inline]
    fn open(
        self,
        script: Cursor,
        print: impl FnOnce(Cursor, &mut Self::Output<'_>) -> usize,
    ) -> Self::Outcome {
        with_console(|out| print(script, out))
    }
}

/// Prints one string or character to the console, and returns the number of bytes.
///
/// A `printk!` that prints nothing else needs no script, and calls this function instead.
#[cfg_attr(blocks, inline(never))]
#[cfg_attr(not(blocks), inline(always))]
pub fn printk_bare(value: impl Unpadded) -> usize {
    total(with_console(|out| value.print_unpadded(out)), 0)
}

/// Prints a log line, for `pr_info!` and the other level macros.
///
/// Unlike [`printk`], this function always calls shared code, so that no call site contains the
/// code that prints the line's prefix.
#[inline(always)]
pub fn line(line: Line, fields: impl Field) {
    run(ToLog, line, fields);
    stop_tail_call();
}

/// The console, with a log line's prefix in front of the text.
struct ToLog;

impl Destination for ToLog {
    type Output<'a> = ConsoleOutput<'a>;
    type Script = Line;
    type Outcome = ();

    #[inline]
    fn open(self, line: Line, print: impl FnOnce(Cursor, &mut Self::Output<'_>) -> usize) {
        with_console(|out| print(put_line_prefix(line, out), out));
    }
}

/// Runs `print` in a critical section, for `printk_atomic!`.
#[inline]
pub fn atomically(print: impl FnOnce() -> usize) -> usize {
    critical_section::with(|_| print())
}

/// Returns `buffer`. `snprintk!` passes its destination through this function, so that a reference
/// to an array, for example, is coerced to a slice.
#[inline]
pub fn buffer(buffer: &mut [u8]) -> &mut [u8] {
    buffer
}

/// Prints to `buffer`, for `snprintk!`. Returns the length of the whole text, even if it did not
/// fit.
#[inline(always)]
pub fn snprintk(
    buffer: &mut [u8],
    script: Cursor,
    text_length: usize,
    fields: impl Field,
) -> usize {
    total(run(buffer, script, fields), text_length)
}

impl Destination for &mut [u8] {
    type Output<'a> = Window<'a>;
    type Script = Cursor;
    type Outcome = usize;

    #[inline]
    fn open(
        self,
        script: Cursor,
        print: impl FnOnce(Cursor, &mut Self::Output<'_>) -> usize,
    ) -> Self::Outcome {
        with_buffer(self, |out| print(script, out))
    }
}

/// Prints to `sink`, for `fprintk!`. Returns the number of bytes.
///
/// # Errors
///
/// Returns the sink's first error.
#[inline(always)]
pub fn fprintk<S: Sink<Error = E> + ?Sized, E>(
    sink: &mut S,
    script: Cursor,
    text_length: usize,
    fields: impl Field,
) -> Result<usize, E> {
    run(ToSink(sink), script, fields).map(|count| total(count, text_length))
}

/// A sink as a destination.
struct ToSink<'a, S: ?Sized>(&'a mut S);

impl<S: Sink + ?Sized> Destination for ToSink<'_, S> {
    type Output<'a> = Window<'a>;
    type Script = Cursor;
    type Outcome = Result<usize, S::Error>;

    #[inline]
    fn open(
        self,
        script: Cursor,
        print: impl FnOnce(Cursor, &mut Self::Output<'_>) -> usize,
    ) -> Self::Outcome {
        with_sink(self.0, |out| print(script, out))
    }
}

/// Returns the result of a call: the `count` of bytes in its values, plus the length of its text.
#[inline]
fn total(count: usize, text_length: usize) -> usize {
    stop_tail_call();
    count.wrapping_add(text_length)
}

/// Prevents the preceding call from becoming a tail call, which in Thumb code is two bytes longer.
/// This function emits no instruction.
#[inline]
fn stop_tail_call() {
    #[cfg(target_arch = "arm")]
    crate::platform::atomic::keep_order();
}
