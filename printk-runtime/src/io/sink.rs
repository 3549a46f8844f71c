//! What `fprintk!` writes to.

use core::convert::Infallible;

use crate::io::driver::Drain;

/// Takes the output of [`fprintk!`](crate::fprintk) and [`vfprintk`](crate::vfprintk).
///
/// It gets each value and each run of text as it is made, in writes of up to 64 bytes. No write but
/// a call's last ends inside a UTF-8 character.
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
    /// Why a write can fail.
    type Error;

    /// Takes all of `bytes`.
    ///
    /// # Errors
    ///
    /// Any error ends the print, which returns it. A [`Ring`](crate::Ring) takes an error to mean
    /// that none of the bytes were taken, and offers them again.
    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), Self::Error>;

    /// How a ring is to drain to it.
    #[doc(hidden)]
    #[inline]
    fn __drain_mode(&self) -> DrainMode<'_> {
        DrainMode::Characters
    }
}

/// What a ring gives a sink in one write.
pub enum DrainMode<'a> {
    /// One byte, so that a write cannot fail half done.
    Bytes,
    /// One character, or as much of it as has arrived.
    Characters,
    /// One whole character: its start is of no use without the rest.
    WholeCharacters,
    /// Nothing. It takes each byte in the section in which that leaves the ring.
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

/// An output hook, called with each byte as it is.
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
