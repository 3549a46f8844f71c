//! The [`Sink`] trait, for the destinations of `fprintk!` and `Ring::drain`.

use core::convert::Infallible;

use crate::io::driver::Drain;

/// A destination for the output of [`fprintk!`](crate::fprintk), [`vfprintk`](crate::vfprintk) and
/// [`Ring::drain`](crate::Ring::drain).
///
/// A print usually makes several writes, each of at most 64 bytes. Even one value can take several
/// writes: `%v` of `Some(1)` takes three. So do not treat a write as a message. Only the last write
/// of a print can end in the middle of a UTF-8 character.
///
/// ```
/// use core::convert::Infallible;
/// use printk_runtime::{Sink, fprintk};
///
/// struct Checksum(u8);
///
/// impl Sink for Checksum {
///     type Error = Infallible;
///
///     fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
///         self.0 = bytes.iter().fold(self.0, |sum, byte| sum ^ byte);
///         Ok(())
///     }
/// }
///
/// let mut checksum = Checksum(0);
/// assert_eq!(fprintk!(checksum, "A%u", 1), Ok(2));
/// assert_eq!(checksum.0, b'A' ^ b'1');
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `Sink`",
    label = "cannot be printed to",
    note = "wrap a `core::fmt::Write` in `Fmt` and an `embedded_io::Write` in `Io`; \
            for a byte buffer use `snprintk!`"
)]
pub trait Sink {
    /// The error that a failed write returns.
    type Error;

    /// Writes all of `bytes`.
    ///
    /// # Errors
    ///
    /// After an error the print makes no more writes, and returns that error.
    /// [`Ring::drain`](crate::Ring::drain) assumes that a failed write took none of the bytes, and
    /// writes them again on its next call.
    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), Self::Error>;

    /// Tells `Ring::drain` how to pass bytes to this sink.
    #[doc(hidden)]
    #[inline]
    fn __drain_mode(&self) -> DrainMode<'_> {
        DrainMode::Characters
    }
}

/// How `Ring::drain` passes bytes to a sink.
pub enum DrainMode<'a> {
    /// One byte in each write, so that a write cannot fail when it is half done.
    Bytes,
    /// One UTF-8 character in each write, or as much of the character as has arrived.
    Characters,
    /// One complete UTF-8 character in each write. An incomplete character stays in the ring.
    WholeCharacters,
    /// No calls to `write_bytes`. Each byte is removed from the ring and offered to this drain in
    /// one critical section.
    Direct(&'a dyn Drain),
}

#[diagnostic::do_not_recommend]
impl<S: Sink + ?Sized> Sink for &mut S {
    type Error = S::Error;

    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), S::Error> {
        S::write_bytes(self, bytes)
    }

    #[inline]
    fn __drain_mode(&self) -> DrainMode<'_> {
        S::__drain_mode(self)
    }
}

/// Lets an output hook be a sink. The hook is called once for each byte, and no CR is added.
#[diagnostic::do_not_recommend]
impl Sink for extern "C" fn(u8) {
    type Error = Infallible;

    #[inline]
    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        for &byte in bytes {
            self(byte);
        }
        Ok(())
    }

    #[inline]
    fn __drain_mode(&self) -> DrainMode<'_> {
        DrainMode::Bytes
    }
}
