//! The functions that check a run-time format, or print it to a buffer or a sink.
//!
//! `vprintk`, which prints to the console, is in the `directives` module.

use super::arg::Arg;
use super::error::FormatError;
use super::interpret::{interpret, print_or_echo};
use crate::engine::output::{with_buffer, with_sink};
use crate::io::sink::Sink;
use crate::value::argument::text::Text;

/// Checks a run-time format against its arguments, without printing anything.
///
/// [`vprintk`](crate::vprintk) never fails: it prints a bad directive, and the rest of the format,
/// as plain text. Call this function to find out whether that would happen, and why.
///
/// ```
/// use printk_runtime::{Arg, FormatErrorKind, check_format};
///
/// assert_eq!(check_format("%u ms", &[Arg::from(5)]), Ok(()));
///
/// let error = check_format("took %s", &[Arg::from(5)]).unwrap_err();
/// assert_eq!((error.kind(), error.offset()), (FormatErrorKind::WrongArgument, 5));
/// ```
///
/// # Errors
///
/// Returns the kind and the byte offset of the first bad directive. Unused arguments are no error.
pub fn check_format<Via>(format: impl Text<Via>, arguments: &[Arg<'_>]) -> Result<(), FormatError> {
    let format = format.view().text();
    let (_, result) = with_buffer(&mut [], |out| interpret(out, format, arguments.iter()));
    result.map_err(|stop| FormatError {
        kind: stop.fault,
        offset: format.len().wrapping_sub(stop.rest.len()),
    })
}

/// Prints into a byte buffer, with a format that is known only at run time.
///
/// The truncation, the final NUL and the result are the same as for [`snprintk!`](crate::snprintk).
/// A bad directive is printed as plain text, as it is by [`vprintk`](crate::vprintk).
///
/// ```
/// use printk_runtime::{Arg, vsnprintk};
///
/// let mut buffer = [0xFF; 6];
/// assert_eq!(vsnprintk(&mut buffer, "%#x", &[Arg::from(255)]), 4);
/// assert_eq!(&buffer, b"0xff\0\xFF");
/// ```
pub fn vsnprintk<Via>(buffer: &mut [u8], format: impl Text<Via>, arguments: &[Arg<'_>]) -> usize {
    with_buffer(buffer, |out| {
        print_or_echo(out, format.view().text(), arguments.iter())
    })
}

/// Prints to a [`Sink`], with a format that is known only at run time, and returns the number of
/// bytes.
///
/// This is the run-time form of [`fprintk!`](crate::fprintk). A bad directive is printed as plain
/// text, as it is by [`vprintk`](crate::vprintk).
///
/// ```
/// use printk_runtime::{Arg, Fmt, vfprintk};
///
/// let mut text = String::new();
/// assert_eq!(vfprintk(&mut Fmt(&mut text), "%3d", &[Arg::from(7)]), Ok(3));
/// assert_eq!(text, "  7");
/// ```
///
/// # Errors
///
/// Returns the sink's first error. Nothing more is written to the sink after that error.
pub fn vfprintk<S: Sink + ?Sized, Via>(
    sink: &mut S,
    format: impl Text<Via>,
    arguments: &[Arg<'_>],
) -> Result<usize, S::Error> {
    with_sink(sink, |out| {
        print_or_echo(out, format.view().text(), arguments.iter())
    })
}
