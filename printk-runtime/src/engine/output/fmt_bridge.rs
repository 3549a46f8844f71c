//! The one `core::fmt::Write` through which the crate prints text that `core::fmt` produces.
//!
//! Each type that implements `fmt::Write` gets its own copy of `write_char` and `write_fmt`, which
//! is some 250 bytes of flash. So the crate has a single such type, and each destination implements
//! the one-method trait [`TakesStr`] instead.

use core::fmt;

use super::output_trait::Output;

/// A destination for formatted text.
pub trait TakesStr {
    /// Takes the next part of the text. An error stops the formatting.
    fn take_str(&mut self, text: &str) -> fmt::Result;
}

/// Adapts any [`TakesStr`] to `fmt::Write`.
struct Bridge<'a>(&'a mut dyn TakesStr);

impl fmt::Write for Bridge<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.take_str(text)
    }
}

/// Formats `text` into `destination`.
#[inline]
pub fn write_formatted(destination: &mut dyn TakesStr, text: fmt::Arguments<'_>) -> fmt::Result {
    fmt::write(&mut Bridge(destination), text)
}

/// Formats `text` into `out`. Returns the number of bytes printed, and the result of the
/// formatting, which is an error if a value's `fmt` method failed.
#[inline]
pub fn put_formatted(out: &mut impl Output, text: fmt::Arguments<'_>) -> (usize, fmt::Result) {
    let mut counted = CountedOutput { out, count: 0 };
    let result = write_formatted(&mut counted, text);
    (counted.count, result)
}

/// Passes text to an [`Output`], and counts the bytes.
struct CountedOutput<'a, O> {
    out: &'a mut O,
    count: usize,
}

impl<O: Output> TakesStr for CountedOutput<'_, O> {
    fn take_str(&mut self, text: &str) -> fmt::Result {
        self.count = self.count.wrapping_add(text.len());
        self.out.write(text.as_bytes());
        Ok(())
    }
}
