//! RTEMS's kernel character I/O. The seventh directive is the macro [`printk!`](crate::printk).

use core::ffi::{c_int, c_void};

use crate::dynamic::{Arg, Arguments, print_or_echo};
use crate::engine::output::{Output, with_console};
use crate::io::hook;
use crate::value::argument::text::Text;

/// Sends one byte to the output hook. Every LF goes out as CR LF.
#[inline(never)]
pub fn rtems_putc(byte: u8) {
    // A console that takes slices gets the CR LF as one.
    if cfg!(blocks) && byte == b'\n' {
        with_console(|out| out.write(b"\n"));
    } else {
        hook::put(byte);
    }
}

/// [`rtems_putc`] of the low byte, in the shape of a C callback. The pointer is ignored.
pub extern "C" fn rtems_put_char(character: c_int, _context: *mut c_void) {
    let [low, ..] = character.to_le_bytes();
    rtems_putc(low);
}

/// Prints `text` as it is, then a newline. Returns the text's length plus one.
///
/// ```
/// use printk_runtime::{capture, putk};
///
/// assert_eq!(capture(|| putk("100% done")), "100% done\n");
/// ```
pub fn putk<Via>(text: impl Text<Via>) -> usize {
    let text = text.view().whole();
    with_console(|out| {
        out.write(text);
        out.write(b"\n");
    });
    text.len().wrapping_add(1)
}

/// Prints a format known only at run time, and returns the number of bytes produced.
///
/// A directive that is malformed, or has no argument of its kind, is echoed: it and the rest of the
/// format are printed as plain text. [`check_format`](crate::check_format) says why. Spare
/// arguments are ignored.
///
/// ```
/// use printk_runtime::{Arg, capture, vprintk};
///
/// let arguments = [Arg::from("uart"), Arg::from(3)];
/// assert_eq!(capture(|| vprintk("%s%u", &arguments)), "uart3");
/// assert_eq!(capture(|| vprintk("%s %f %u", &arguments)), "uart %f %u");
/// ```
pub fn vprintk<Via>(format: impl Text<Via>, arguments: &[Arg<'_>]) -> usize {
    #[inline(never)]
    fn print(format: &[u8], arguments: &[Arg<'_>]) -> usize {
        vprintk_from(format, arguments.iter())
    }
    print(format.view().whole(), arguments)
}

/// [`vprintk`] in the shape of an RTEMS printer plug-in. The pointer is ignored.
pub fn rtems_printk_printer<Via>(
    _context: *mut c_void,
    format: impl Text<Via>,
    arguments: &[Arg<'_>],
) -> usize {
    vprintk(format, arguments)
}

/// Polls the input hook once. `None` if there is no hook, or no byte is waiting.
pub fn getchark() -> Option<u8> {
    let result = hook::poll();
    let [low, ..] = result.to_le_bytes();
    (result >= 0).then_some(low)
}

/// [`vprintk`] with arguments from any source.
#[inline]
pub fn vprintk_from<'a>(format: &[u8], arguments: impl Arguments<'a>) -> usize {
    with_console(|out| print_or_echo(out, format, arguments))
}
