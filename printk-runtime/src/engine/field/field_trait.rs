//! The [`Field`] trait, through which a call passes its values to the runtime.
//!
//! A call's text is compiled to a script, which has a one-byte mark wherever a value goes. A field
//! supplies the value for one mark, and a pair of fields is a field too. So all the values of a
//! call form a single `Field`.

use crate::engine::layout::Erased;
use crate::engine::output::Output;
use crate::engine::script::Cursor;

/// The values for one or more consecutive marks of a script.
pub trait Field: Copy {
    /// How many values [`visit`](Self::visit) passes, and how many words they need when packed.
    const SIZE: Size = Size::of_one::<Self>(None);

    /// Passes each value to `visitor`, in order.
    #[inline]
    fn visit<'a>(&'a self, visitor: &mut impl Visitor<'a>) {
        visitor.other(*self);
    }

    /// Prints the script's text from `at` onwards, with each value in place of its mark, and stops
    /// at the first unused mark or at the end of the script.
    ///
    /// Returns the cursor at that point, and the number of bytes in the values. The count leaves
    /// out the text, whose length is known at compile time.
    fn emit<O: Output>(self, at: Cursor, out: &mut O) -> (Cursor, usize);
}

/// Receives a call's values one by one. `engine/untyped.rs` uses a visitor to pack the values.
pub trait Visitor<'a> {
    /// Receives a value that has an [`Erased`] form.
    fn erased(&mut self, value: Erased<'a>);

    /// Receives a field whose value has no such form.
    fn other<F: Field>(&mut self, field: F);
}

/// The counts from which `engine/untyped.rs` decides whether to pack a call's values into words.
#[derive(Clone, Copy)]
pub struct Size {
    /// The number of values.
    pub values: usize,
    /// The number of values that have no [`Erased`] form. A packed call has room for only one such
    /// value, and only if that value is small. A larger value adds 2 to this number instead of 1,
    /// which keeps its call from being packed.
    pub others: usize,
    /// The number of words in all the packed values. A value with no `Erased` form takes three.
    pub words: usize,
}

impl Size {
    /// Returns the size of a single field `F`. `erased_words` is the number of words in its value's
    /// [`Erased`] form, if it has such a form.
    pub(super) const fn of_one<F>(erased_words: Option<usize>) -> Self {
        let (others, words) = match erased_words {
            Some(words) => (0, words),
            None if size_of::<F>() <= size_of::<u64>()
                || size_of::<F>() <= size_of::<[usize; 2]>() =>
            {
                (1, 3)
            }
            None => (2, 3),
        };
        Self {
            values: 1,
            others,
            words,
        }
    }
}

/// A call with no values prints only its text.
impl Field for () {
    #[inline(always)]
    fn emit<O: Output>(self, at: Cursor, out: &mut O) -> (Cursor, usize) {
        (out.put_text(at), 0)
    }
}

/// Prints `A` and then `B`. The macros nest these pairs as a balanced tree, so that a call with
/// hundreds of values stays within the compiler's recursion limit.
impl<A: Field, B: Field> Field for (A, B) {
    const SIZE: Size = Size {
        values: A::SIZE.values + B::SIZE.values,
        others: A::SIZE.others + B::SIZE.others,
        words: A::SIZE.words + B::SIZE.words,
    };

    #[inline]
    fn visit<'a>(&'a self, visitor: &mut impl Visitor<'a>) {
        self.0.visit(visitor);
        self.1.visit(visitor);
    }

    #[inline(always)]
    fn emit<O: Output>(self, at: Cursor, out: &mut O) -> (Cursor, usize) {
        let (at, first) = self.0.emit(at, out);
        let (at, second) = self.1.emit(at, out);
        (at, first.wrapping_add(second))
    }
}
