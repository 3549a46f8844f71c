//! The adapter for `core::fmt::Write`.

use core::fmt;

use crate::sink::Sink;

/// Makes a [`core::fmt::Write`], such as a `heapless::String`, a [`Sink`].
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
        for chunk in bytes.utf8_chunks() {
            self.0.write_str(chunk.valid())?;
            if !chunk.invalid().is_empty() {
                self.0.write_str("\u{FFFD}")?;
            }
        }
        Ok(())
    }

    fn __takes_only_text(&self) -> bool {
        true
    }
}
