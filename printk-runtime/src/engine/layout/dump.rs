//! The hex dump that `%D` prints, such as `02:00:5e`.

use printk_format::Spec;

use super::digits::ALPHABETS;
use super::value::Value;
use crate::engine::output::Output;

/// The two arguments of `%D`.
#[derive(Clone, Copy)]
pub struct Dump<'a> {
    /// The bytes to show. A NUL does not end them.
    pub bytes: &'a [u8],
    /// The text to print between two bytes.
    pub separator: &'a [u8],
}

impl Dump<'_> {
    /// Returns the most bytes that a dump shows. For `%D`, the width is this limit and not padding.
    #[inline]
    pub(crate) fn limit(spec: Spec) -> usize {
        match spec.width() {
            0 => 16,
            width => width,
        }
    }
}

impl Value for Dump<'_> {
    fn print<O: Output>(self, spec: Spec, out: &mut O) -> usize {
        let mut count = 0_usize;
        for &byte in self.bytes.iter().take(Self::limit(spec)) {
            if count != 0 {
                out.write(self.separator);
                count = count.wrapping_add(self.separator.len());
            }
            put_byte(byte, out);
            count = count.wrapping_add(2);
        }
        count
    }
}

/// Prints one byte as two hex digits.
///
/// If this function were inlined, it would take registers from `vprintk`'s main loop, and that loop
/// would become larger and slower.
#[inline(never)]
fn put_byte(byte: u8, out: &mut impl Output) {
    out.put(ALPHABETS[0][usize::from(byte >> 4)]);
    out.put(ALPHABETS[0][usize::from(byte & 0xF)]);
}
