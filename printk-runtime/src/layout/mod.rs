//! How a value is laid out. The macros, `vprintk` and C all come here.

pub(crate) mod digits;
mod divide;
mod number;
mod text;

pub(crate) use number::AnyRadix;
pub use number::{Decimal, PowerOfTwo};
use printk_format::Spec;
pub use text::Dump;
pub(crate) use text::padded;

use crate::console::Console;

/// Where laid-out bytes go. An output that can fail remembers its own error.
pub trait Output {
    /// Takes the next bytes.
    fn write(&mut self, bytes: &[u8]);

    /// Takes the text before the next `%` off the front of `format`, and writes it.
    #[inline]
    fn write_text(&mut self, format: &mut &[u8]) {
        self.write(printk_format::take_text(format));
    }

    /// Takes `count` copies of `pad`, which is a zero or a space.
    #[inline(never)]
    fn repeat(&mut self, pad: u8, count: usize) {
        for _ in 0..count {
            self.write(&[pad]);
        }
    }
}

/// Something that a directive prints.
pub trait Value: Copy {
    /// Prints it as `spec` says, and returns the number of bytes.
    fn print<O: Output + ?Sized>(self, spec: Spec, out: &mut O) -> usize;

    /// Prints it to the console with no padding. An override keeps the padding code from linking.
    #[inline]
    fn put(self) -> usize {
        self.print(Spec::PLAIN, &mut Console)
    }
}
