//! What a directive prints.

use printk_format::Spec;

use crate::output::Output;

/// Something that a directive prints.
pub trait Value: Copy {
    /// Prints it as `spec` says, and returns the number of bytes.
    fn print<O: Output>(self, spec: Spec, out: &mut O) -> usize;

    /// Prints it with no padding. An override keeps the padding code from linking.
    #[inline]
    fn print_bare<O: Output>(self, out: &mut O) -> usize {
        self.print(Spec::PLAIN, out)
    }
}

/// A value with no width. Unlike a [`Value`], it need not know how to pad itself.
pub trait Unpadded: Copy {
    /// Prints it, and returns the number of bytes.
    fn print_unpadded<O: Output>(self, out: &mut O) -> usize;
}

impl<V: Value> Unpadded for V {
    #[inline]
    fn print_unpadded<O: Output>(self, out: &mut O) -> usize {
        self.print_bare(out)
    }
}
