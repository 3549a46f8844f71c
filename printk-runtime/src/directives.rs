//! The functions of RTEMS's kernel character I/O, under their RTEMS names.
//!
//! RTEMS calls its API functions "directives". Six of the seven are here, and the seventh is the
//! macro [`printk!`](crate::printk). Everywhere else in this crate, a directive is a `%` item in a
//! format.

use core::ffi::{c_int, c_void};

use crate::dynamic::{Arg, Pending, print_or_echo};
use crate::engine::output::{Output, with_console};
use crate::io::hook;
use crate::value::argument::text::Text;

/// Sends one byte to the console. A line feed is sent as CR LF.
#[inline(never)]
pub fn rtems_putc(byte: u8) {
    // `blocks` means that the console may accept a block of bytes at once. `out` then adds the CR
    // and passes CR and LF in one write, so that no other output can split them.
    if cfg!(blocks) && byte == b'\n' {
        with_console(|out| out.write(b"\n"));
    } else {
        hook::put(byte);
    }
}

/// Sends one byte to the console, with the signature of RTEMS's character callback.
///
/// It passes the low byte of `character` to [`rtems_putc`], and ignores the context pointer.
pub extern "C" fn rtems_put_char(character: c_int, _context: *mut c_void) {
    let [low, ..] = character.to_le_bytes();
    rtems_putc(low);
}

/// Prints `text` and a newline to the console. Returns the length of the text plus one.
///
/// The text is not a format, so a `%` needs no escaping.
///
/// ```
/// use printk_runtime::putk;
///
/// assert_eq!(putk("100% done"), 10);
/// ```
pub fn putk<Via>(text: impl Text<Via>) -> usize {
    let text = text.view().text();
    with_console(|out| {
        out.write(text);
        out.write(b"\n");
    });
    text.len().wrapping_add(1)
}

/// Prints to the console with a format that is known only at run time. Returns the number of bytes.
///
/// If a `%` directive is malformed, or its argument is missing or of the wrong kind, then the
/// directive and the rest of the format are printed as plain text.
/// [`check_format`](crate::check_format) reports the reason. Unused arguments are ignored.
///
/// ```
/// use printk_runtime::{Arg, vprintk};
///
/// let arguments = [Arg::from("uart"), Arg::from(3)];
/// vprintk("%s%u\n", &arguments);     // uart3
/// vprintk("%s %f %u\n", &arguments); // uart %f %u
/// ```
pub fn vprintk<Via>(format: impl Text<Via>, arguments: &[Arg<'_>]) -> usize {
    // The inner function is not generic, so every type of format shares one copy of the
    // interpreter.
    #[inline(never)]
    fn print(format: &[u8], arguments: &[Arg<'_>]) -> usize {
        vprintk_from(format, arguments.iter())
    }
    print(format.view().text(), arguments)
}

/// Prints a run-time format to the console, with the parameters of an RTEMS printer plug-in.
///
/// It calls [`vprintk`], and ignores the context pointer.
pub fn rtems_printk_printer<Via>(
    _context: *mut c_void,
    format: impl Text<Via>,
    arguments: &[Arg<'_>],
) -> usize {
    vprintk(format, arguments)
}

/// Reads one byte from the console, without waiting.
///
/// It calls the input hook once, and returns `None` if no byte is waiting or there is no input
/// hook. Install the hook with [`set_poll_char`](crate::set_poll_char) or
/// [`connect!`](crate::connect).
///
/// ```
/// use core::ffi::c_int;
/// use printk_runtime::{getchark, printk, set_poll_char};
///
/// extern "C" fn receive() -> c_int {
///     // A real hook returns the UART's next byte, or -1 if no byte has arrived.
///     c_int::from(b'y')
/// }
///
/// assert_eq!(getchark(), None);
/// set_poll_char(Some(receive));
///
/// printk!("Erase the flash? ");
/// let answer = loop {
///     if let Some(byte) = getchark() {
///         break byte;
///     }
/// };
/// assert_eq!(answer, b'y');
/// ```
pub fn getchark() -> Option<u8> {
    let result = hook::poll();
    let [low, ..] = result.to_le_bytes();
    (result >= 0).then_some(low)
}

/// Does the work of [`vprintk`] with arguments from any source, such as a C `va_list`.
#[inline]
pub fn vprintk_from<'a>(format: &[u8], arguments: impl Iterator<Item: Pending<'a>>) -> usize {
    with_console(|out| print_or_echo(out, format, arguments))
}
