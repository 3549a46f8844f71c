//! Hex dumps.

use printk_format::Spec;

use super::digits::ALPHABETS;
use super::value::Value;
use crate::engine::output::Output;

/// The two arguments of `%D`.
#[derive(Clone, Copy)]
pub struct Dump<'a> {
    /// What it shows, NULs too.
    pub bytes: &'a [u8],
    /// What stands between them.
    pub separator: &'a [u8],
}

impl Dump<'_> {
    /// The most bytes that a dump shows.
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

/// Out of line, it takes no registers from the loop of `vprintk`, which is so smaller and faster.
#[inline(never)]
fn put_byte(byte: u8, out: &mut impl Output) {
    out.put(ALPHABETS[0][usize::from(byte >> 4)]);
    out.put(ALPHABETS[0][usize::from(byte & 0xF)]);
}
