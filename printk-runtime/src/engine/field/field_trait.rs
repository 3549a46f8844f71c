//! What a call passes for its values, and how much that is.

use crate::engine::layout::Erased;
use crate::engine::output::Output;
use crate::engine::script::Cursor;

/// The values for some of a script's marks.
pub trait Field: Copy {
    /// How much there is to [`visit`](Self::visit).
    const SIZE: Size = Size::of_one::<Self>(None);

    /// Hands each value to `visitor`, in order.
    #[inline]
    fn visit<'a>(&'a self, visitor: &mut impl Visitor<'a>) {
        visitor.other(*self);
    }

    /// Prints them, and the text up to the next mark. Returns where that is, and the number of
    /// bytes in the values.
    fn emit<O: Output>(self, at: Cursor, out: &mut O) -> (Cursor, usize);
}

/// What takes a call's values one by one.
pub trait Visitor<'a> {
    /// Takes a plain one.
    fn erased(&mut self, value: Erased<'a>);

    /// Takes any other.
    fn other<F: Field>(&mut self, field: F);
}

/// How much a call passes.
#[derive(Clone, Copy)]
pub struct Size {
    /// The number of values.
    pub values: usize,
    /// How many are not [`Erased`]. One of over two words counts twice.
    pub others: usize,
    /// The words for all, with three for each of the others.
    pub words: usize,
}

impl Size {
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

/// No values.
impl Field for () {
    #[inline(always)]
    fn emit<O: Output>(self, at: Cursor, out: &mut O) -> (Cursor, usize) {
        (out.put_text(at), 0)
    }
}

/// A call's values are a balanced tree of these, so hundreds stay inside the recursion limit.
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
