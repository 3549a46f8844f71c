//! What a directive prints.

use printk_format::Spec;

use crate::engine::output::Output;

/// A value of one of the commonest types, which a call may pass without its type.
#[derive(Clone, Copy)]
pub enum Common<'a> {
    /// An `i32`.
    Signed(i32),
    /// A `u32`.
    Unsigned(u32),
    /// One byte of text.
    Byte(u8),
    /// Text.
    Text(&'a [u8]),
}

/// Something that a directive prints.
pub trait Value: Copy {
    /// The words that it takes, if it is [`Common`].
    const WORDS: Option<usize> = None;

    /// It, if it is common.
    #[inline]
    fn common(&self) -> Option<Common<'_>> {
        None
    }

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
    /// As [`Value::WORDS`].
    const WORDS: Option<usize> = None;

    /// As [`Value::common`].
    #[inline]
    fn common(&self) -> Option<Common<'_>> {
        None
    }

    /// Prints it, and returns the number of bytes.
    fn print_unpadded<O: Output>(self, out: &mut O) -> usize;
}

impl<V: Value> Unpadded for V {
    const WORDS: Option<usize> = <V as Value>::WORDS;

    #[inline]
    fn common(&self) -> Option<Common<'_>> {
        Value::common(self)
    }

    #[inline]
    fn print_unpadded<O: Output>(self, out: &mut O) -> usize {
        self.print_bare(out)
    }
}
