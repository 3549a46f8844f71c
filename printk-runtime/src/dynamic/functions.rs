//! The functions that do not print to the console.

use super::arg::Arg;
use super::error::FormatError;
use super::interpret::{interpret, print_or_echo};
use crate::engine::output::{with_buffer, with_sink};
use crate::io::sink::Sink;
use crate::value::argument::text::Text;

/// Finds the first thing that [`vprintk`](crate::vprintk) would echo. It prints nothing.
///
/// # Errors
///
/// The fault, and the byte offset of its directive.
///
/// ```
/// use printk_runtime::{Arg, FormatErrorKind, check_format};
///
/// assert_eq!(check_format("%u ms", &[Arg::from(5)]), Ok(()));
///
/// let error = check_format("took %s", &[Arg::from(5)]).unwrap_err();
/// assert_eq!((error.kind(), error.offset()), (FormatErrorKind::WrongArgument, 5));
/// ```
pub fn check_format<Via>(format: impl Text<Via>, arguments: &[Arg<'_>]) -> Result<(), FormatError> {
    let format = format.view().whole();
    let (_, result) = with_buffer(&mut [], |out| interpret(out, format, arguments.iter()));
    result.map_err(|stop| FormatError {
        kind: stop.fault,
        offset: format.len().wrapping_sub(stop.rest.len()),
    })
}

/// [`snprintk!`](crate::snprintk) for a format known only at run time.
///
/// A bad directive is echoed, as by [`vprintk`](crate::vprintk).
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
        print_or_echo(out, format.view().whole(), arguments.iter())
    })
}

/// [`fprintk!`](crate::fprintk) for a format known only at run time.
///
/// A bad directive is echoed, as by [`vprintk`](crate::vprintk).
///
/// # Errors
///
/// The sink's first error, after which it gets no more.
///
/// ```
/// use printk_runtime::{Arg, Fmt, vfprintk};
///
/// let mut text = String::new();
/// assert_eq!(vfprintk(&mut Fmt(&mut text), "%3d", &[Arg::from(7)]), Ok(3));
/// assert_eq!(text, "  7");
/// ```
pub fn vfprintk<S: Sink + ?Sized, Via>(
    sink: &mut S,
    format: impl Text<Via>,
    arguments: &[Arg<'_>],
) -> Result<usize, S::Error> {
    with_sink(sink, |out| {
        print_or_echo(out, format.view().whole(), arguments.iter())
    })
}
