//! Runs a script into the console, a buffer or a sink.
//!
//! The call site only passes the script and the values to a function that owns the output, as
//! `untyped` chooses. Its text's length is a constant that the site adds, so a count that nobody
//! reads costs nothing.

#![allow(
    clippy::inline_always,
    reason = "holds the call site's flash at `opt-level = \"z\"`"
)]

use crate::engine::field::Field;
use crate::engine::layout::Unpadded;
use crate::engine::output::{ConsoleOutput, Output, Window, with_buffer, with_console, with_sink};
use crate::engine::script::Cursor;
pub use crate::engine::script::line::*;
use crate::engine::untyped::{Destination, run};
use crate::io::sink::Sink;
use crate::logging::prefix::put_line_prefix;

/// `printk!`.
#[inline(always)]
pub fn printk(script: Cursor, text_length: usize, fields: impl Field) -> usize {
    // The hook has no window to own, so there the site calls the emitters itself.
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

/// `printk!` of one string or character and nothing else, which needs no script.
#[cfg_attr(blocks, inline(never))]
#[cfg_attr(not(blocks), inline(always))]
pub fn printk_bare(value: impl Unpadded) -> usize {
    total(with_console(|out| value.print_unpadded(out)), 0)
}

/// Prints a log line, for `pr_info!` and the other level macros.
///
/// Even with a byte hook the work is out of line, so that no call site has code for the prefix.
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
        with_console(|out| {
            print(
                put_line_prefix::<ConsoleOutput<'_>>(line, out.handle()),
                out,
            )
        });
    }
}

/// Runs the body of `printk_atomic!`.
#[inline]
pub fn atomically(print: impl FnOnce() -> usize) -> usize {
    critical_section::with(|_| print())
}

/// Coerces the destination of `snprintk!`.
#[inline]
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
    run(ToSink(sink), script, fields).map(|count| total(count, text_length))
}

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

#[inline]
fn total(count: usize, text_length: usize) -> usize {
    stop_tail_call();
    count.wrapping_add(text_length)
}

/// Emits nothing. In Thumb code a tail call is two bytes longer.
#[inline]
fn stop_tail_call() {
    #[cfg(target_arch = "arm")]
    crate::platform::atomic::keep_order();
}
