//! What `fprintk!` writes to.

use core::convert::Infallible;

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
    /// Any error ends the print, which returns it.
    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), Self::Error>;

    /// Whether the start of a character is of no use to it without the rest.
    #[doc(hidden)]
    fn __takes_only_text(&self) -> bool {
        false
    }
}

#[diagnostic::do_not_recommend]
impl<S: Sink + ?Sized> Sink for &mut S {
    type Error = S::Error;

    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), S::Error> {
        S::write_bytes(self, bytes)
    }

    fn __takes_only_text(&self) -> bool {
        S::__takes_only_text(self)
    }
}

/// An output hook, called with each byte as it is.
#[diagnostic::do_not_recommend]
impl Sink for extern "C" fn(u8) {
    type Error = Infallible;

    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        for &byte in bytes {
            self(byte);
        }
        Ok(())
    }
}
