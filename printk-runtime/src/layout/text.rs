//! Strings, characters and hex dumps.

use printk_format::Spec;

use super::digits::{LOWER, digit};
use super::{Output, Value};
use crate::console::Port;
use crate::directives::rtems_putc;
use crate::types::text::View;

/// Pads what `print` prints to the spec's width. `measure` tells its length beforehand, and is
/// called only if padding may have to come first.
#[inline]
pub fn padded<O: Output + ?Sized>(
    spec: Spec,
    out: &mut O,
    measure: impl FnOnce() -> usize,
    print: impl FnOnce(&mut O) -> usize,
) -> usize {
    // Unlike ISO C, RTEMS pads text with zeros too, on either side.
    let pad = if spec.is_zero_padded() { b'0' } else { b' ' };
    let mut padding = 0;
    if !spec.is_left() && spec.width() != 0 {
        padding = spec.width().saturating_sub(measure());
        out.repeat(pad, padding);
    }
    let length = print(out);
    if spec.is_left() {
        padding = spec.width().saturating_sub(length);
        out.repeat(pad, padding);
    }
    length.wrapping_add(padding)
}

impl Value for &[u8] {
    fn print<O: Output + ?Sized>(self, spec: Spec, out: &mut O) -> usize {
        let print = |out: &mut O| {
            out.write(self);
            self.len()
        };
        padded(spec, out, || self.len(), print)
    }

    #[inline]
    fn put(self) -> usize {
        Port::open().put_all(self);
        self.len()
    }
}

impl Value for u8 {
    #[inline]
    fn print<O: Output + ?Sized>(self, spec: Spec, out: &mut O) -> usize {
        [self].print(spec, out)
    }

    #[inline]
    fn put(self) -> usize {
        rtems_putc(self);
        1
    }
}

impl Value for char {
    #[inline]
    fn print<O: Output + ?Sized>(self, spec: Spec, out: &mut O) -> usize {
        self.encode_utf8(&mut [0; 4]).as_bytes().print(spec, out)
    }

    #[inline(never)]
    fn put(self) -> usize {
        self.encode_utf8(&mut [0; 4]).as_bytes().put()
    }
}

/// The two arguments of `%D`.
#[derive(Clone, Copy)]
pub struct Dump<'a> {
    bytes: &'a [u8],
    separator: &'a [u8],
}

impl<'a> Dump<'a> {
    /// A dump of `bytes`, NULs too.
    #[inline]
    pub fn new(bytes: View<'a>, separator: View<'a>) -> Self {
        Self::of_slices(bytes.raw(), separator.whole())
    }

    #[inline]
    pub(crate) fn of_slices(bytes: &'a [u8], separator: &'a [u8]) -> Self {
        Self { bytes, separator }
    }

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
    fn print<O: Output + ?Sized>(self, spec: Spec, out: &mut O) -> usize {
        let mut count = 0_usize;
        for &byte in self.bytes.iter().take(Self::limit(spec)) {
            if count != 0 {
                out.write(self.separator);
                count = count.wrapping_add(self.separator.len());
            }
            let byte = u32::from(byte);
            out.write(&[digit(&LOWER, byte >> 4), digit(&LOWER, byte)]);
            count = count.wrapping_add(2);
        }
        count
    }
}
