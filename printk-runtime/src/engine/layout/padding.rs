//! Pads text to a width, and prints strings and characters.

use printk_format::Spec;

use super::value::{Erased, Value};
use crate::engine::output::Output;

/// Calls `print`, pads its text to the width in `spec`, and returns the total number of bytes.
///
/// `measure` returns the length of the text in advance. Measuring can be slow, so `measure` is
/// called only when there is a width and the padding comes before the text.
#[inline]
pub fn padded<O: Output>(
    spec: Spec,
    out: &mut O,
    measure: impl FnOnce() -> usize,
    print: impl FnOnce(&mut O) -> usize,
) -> usize {
    // Unlike ISO C, RTEMS applies the `0` flag to text too, even when the padding follows the text.
    let pad = if spec.is_zero_padded() { b'0' } else { b' ' };
    let mut padding = 0;
    if !spec.is_left() && spec.width() != 0 {
        padding = spec.width().saturating_sub(measure());
        repeat(out, pad, padding);
    }
    let length = print(out);
    if spec.is_left() {
        padding = spec.width().saturating_sub(length);
        repeat(out, pad, padding);
    }
    length.wrapping_add(padding)
}

/// Prints `count` copies of `pad`, which is `b'0'` or a space.
#[inline]
pub fn repeat<O: Output>(out: &mut O, pad: u8, count: usize) {
    #[inline(never)]
    fn repeat_some<O: Output>(out: &mut O, pad: u8, count: usize) {
        out.put_singly(count, || pad);
    }
    if count != 0 {
        repeat_some(out, pad, count);
    }
}

impl Value for &[u8] {
    const WORDS: Option<usize> = Some(2);

    #[inline]
    fn erased(&self) -> Option<Erased<'_>> {
        Some(Erased::Text(self))
    }

    fn print<O: Output>(self, spec: Spec, out: &mut O) -> usize {
        padded(spec, out, || self.len(), |out| self.print_bare(out))
    }

    #[inline]
    fn print_bare<O: Output>(self, out: &mut O) -> usize {
        out.write(self);
        self.len()
    }
}

impl Value for u8 {
    const WORDS: Option<usize> = Some(1);

    #[inline]
    fn erased(&self) -> Option<Erased<'_>> {
        Some(Erased::Byte(*self))
    }

    #[inline]
    fn print<O: Output>(self, spec: Spec, out: &mut O) -> usize {
        [self].print(spec, out)
    }

    #[inline]
    fn print_bare<O: Output>(self, out: &mut O) -> usize {
        [self].print_bare(out)
    }
}

impl Value for char {
    #[inline]
    fn print<O: Output>(self, spec: Spec, out: &mut O) -> usize {
        self.encode_utf8(&mut [0; 4]).as_bytes().print(spec, out)
    }

    #[inline(never)]
    fn print_bare<O: Output>(self, out: &mut O) -> usize {
        self.encode_utf8(&mut [0; 4]).as_bytes().print_bare(out)
    }
}
