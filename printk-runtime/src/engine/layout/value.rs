//! The traits of a value that is ready to be printed, after its argument's type has been checked.

use printk_format::Spec;

use crate::engine::output::Output;

/// A value with its type erased, so that calls with different argument types can share one
/// function.
///
/// Each variant names a common type of value together with the way in which it is printed.
#[derive(Clone, Copy)]
pub enum Erased<'a> {
    /// An `i32`, in decimal.
    Signed(i32),
    /// A `u32`, in decimal.
    Unsigned(u32),
    /// A `u32`, in hex.
    Hex(u32),
    /// A `u32`, as an address.
    Address(u32),
    /// One byte of text.
    Byte(u8),
    /// A string.
    Text(&'a [u8]),
}

/// A value that can be printed with any flags and width.
pub trait Value: Copy {
    /// The number of machine words in the [`Erased`] form of this type, if it has such a form.
    const WORDS: Option<usize> = None;

    /// Returns the value with its type erased, if it has such a form.
    #[inline]
    fn erased(&self) -> Option<Erased<'_>> {
        None
    }

    /// Prints the value as `spec` says, and returns the number of bytes.
    fn print<O: Output>(self, spec: Spec, out: &mut O) -> usize;

    /// Prints the value with no padding, and returns the number of bytes.
    ///
    /// A type overrides this method so that a program which never pads links no padding code.
    #[inline]
    fn print_bare<O: Output>(self, out: &mut O) -> usize {
        self.print(Spec::PLAIN, out)
    }
}

/// A value for a directive without a width. Unlike a [`Value`], the type needs no code for padding.
pub trait Unpadded: Copy {
    /// The same as [`Value::WORDS`].
    const WORDS: Option<usize> = None;

    /// The same as [`Value::erased`].
    #[inline]
    fn erased(&self) -> Option<Erased<'_>> {
        None
    }

    /// Prints the value, and returns the number of bytes.
    fn print_unpadded<O: Output>(self, out: &mut O) -> usize;
}

impl<V: Value> Unpadded for V {
    const WORDS: Option<usize> = <V as Value>::WORDS;

    #[inline]
    fn erased(&self) -> Option<Erased<'_>> {
        Value::erased(self)
    }

    #[inline]
    fn print_unpadded<O: Output>(self, out: &mut O) -> usize {
        self.print_bare(out)
    }
}
