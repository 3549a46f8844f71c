//! The adapter for `core::fmt::Write`.

use core::{fmt, mem};

use super::lossy::write_lossy;
use crate::io::driver::{Attempt, Transmit};
use crate::io::sink::{DrainMode, Sink};
use crate::platform::utf8::EncodedChar;

/// Makes a [`core::fmt::Write`], such as a `heapless::String` or an older HAL's UART, a [`Sink`],
/// or the UART of a [`Device`](crate::Device).
///
/// Such a writer takes only UTF-8. Other bytes become U+FFFD, and so does a character that a
/// precision cuts.
///
/// ```
/// use printk_runtime::{Fmt, fprintk};
///
/// let mut text = String::new();
/// fprintk!(Fmt(&mut text), "%d °C", 21)?;
/// assert_eq!(text, "21 °C");
/// # Ok::<(), core::fmt::Error>(())
/// ```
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
