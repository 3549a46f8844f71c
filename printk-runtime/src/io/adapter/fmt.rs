//! The adapter for `core::fmt::Write`.

use core::{fmt, mem};

use super::lossy::write_lossy;
use crate::io::driver::{Attempt, Transmit};
use crate::io::sink::{DrainMode, Sink};
use crate::platform::utf8::EncodedChar;

/// Lets you use a [`core::fmt::Write`] as a [`Sink`], or as the driver of a
/// [`Device`](crate::Device).
///
/// Use it for a `heapless::String`, for example, or for the UART of an older HAL.
///
/// ```
/// use printk_runtime::{Fmt, fprintk};
///
/// let mut text = String::new();
/// fprintk!(Fmt(&mut text), "%d °C", 21).unwrap();
/// assert_eq!(text, "21 °C");
/// ```
///
/// A `core::fmt::Write` accepts only UTF-8, so invalid bytes are replaced with U+FFFD. The same
/// happens to a character that a precision, as in `%.3s`, cuts in two.
///
/// # Flushing
///
/// **Under `Fmt`, [`flush`](crate::flush) does not wait for the UART**, because `core::fmt::Write`
/// has no flush. So a reset can cut off the last bytes. To wait for them, implement [`Transmit`]
/// for a wrapper of your own, and use that wrapper in place of `Fmt`. The docs of
/// [`Transmit::flush`] have an example.
#[derive(Debug)]
pub struct Fmt<W>(pub W);

#[diagnostic::do_not_recommend]
impl<W: fmt::Write> Sink for Fmt<W> {
    type Error = fmt::Error;

    fn write_bytes(&mut self, bytes: &[u8]) -> fmt::Result {
        write_lossy(&mut self.0, bytes)
    }

    fn __drain_mode(&self) -> DrainMode<'_> {
        DrainMode::WholeCharacters
    }
}

#[diagnostic::do_not_recommend]
impl<W: fmt::Write> Transmit for Fmt<W> {
    fn transmit(&mut self, byte: u8) -> Attempt {
        self.write_bytes(&[byte])
            .map_or(Attempt::Failed, |()| Attempt::Sent)
    }

    fn __transmit_part(&mut self, byte: u8, partial: &mut EncodedChar) -> Attempt {
        let mut attempt = Attempt::Sent;
        let mut send = |character: &mut EncodedChar| {
            if self
                .write_bytes(mem::replace(character, EncodedChar::EMPTY).bytes())
                .is_err()
            {
                attempt = Attempt::Failed;
            }
        };
        // If `byte` does not continue the character in `partial`, that character is invalid. Send
        // it, which writes U+FFFD, and start a new character with `byte`.
        if !partial.push(byte) {
            send(partial);
            partial.push(byte);
        }
        if !partial.is_unfinished() {
            send(partial);
        }
        attempt
    }
}
