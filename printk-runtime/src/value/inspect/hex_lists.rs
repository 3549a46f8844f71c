//! Prints lists and options of integers under `%x` and `%X`.
//!
//! The brackets and commas are the same as under `%v`, and the directive applies to each number.
//! An argument such as `Some(vec![1_u8, 2])` takes three steps:
//!
//! 1. [`HoldsIntegers`] checks the user's type, and borrows the value as an `Option<&[u8]>`.
//! 2. [`EachInteger`] wraps the borrowed form, so that the emitters of `%x` accept it.
//! 3. [`Integers`] prints `Some([`, the commas and `])`, and calls back for each number.
//!
//! This file writes the punctuation directly. The scripts that `%v` uses would cost more flash for
//! a list, and a call of the text loop for each element.

use core::marker::PhantomData;
use core::ops::Deref;

use printk_format::Spec;
use printk_script::Mark;

use crate::engine::layout::cast::{UnsignedArgument, UnsignedCast};
use crate::engine::layout::shortcuts::Hexadecimal;
use crate::engine::layout::{Value, Word};
use crate::engine::output::Output;
use crate::value::argument::integer::Integer;
use crate::value::argument::via::{Direct, Optional, Through};

/// A list or an `Option` of integers. `Via` is explained at [`Direct`].
pub trait HoldsIntegers<Via> {
    /// The borrowed form that is printed. An array is borrowed as a slice, so arrays of all lengths
    /// share their code.
    type Borrowed<'a>: Integers
    where
        Self: 'a;

    /// Borrows the value. Any `Deref` code of the user's runs now, before output starts.
    fn borrow_integers(&self) -> Self::Borrowed<'_>;
}

macro_rules! holds_integers {
    ($([$($generics:tt)*] $Via:ty, for $Type:ty: $Borrowed:ty = |$value:ident| $borrowed:expr;)*) => {$(
        impl<$($generics)*> HoldsIntegers<$Via> for $Type {
            type Borrowed<'a> = $Borrowed where Self: 'a;

            #[inline]
            fn borrow_integers(&self) -> Self::Borrowed<'_> {
                let $value = self;
                $borrowed
            }
        }
    )*};
}

// The nested `Option` impl calls the method directly, because `map(T::borrow_integers)` does not
// compile on Rust 1.85 to 1.90.
holds_integers! {
    [T: Integer] Direct, for [T]: &'a [T] = |slice| slice;
    [T: Integer, const N: usize] Direct, for [T; N]: &'a [T] = |array| array;
    [T: Integer] Direct, for Option<T>: Option<T::Word> = |option| option.as_ref().map(T::word);
    [T: HoldsIntegers<Via>, Via] Optional<Via>, for Option<T>: Option<T::Borrowed<'a>> = |option| Some(option.as_ref()?.borrow_integers());
    [T: Deref<Target: HoldsIntegers<Via>> + ?Sized, Via] Through<Via>,
        for T: <T::Target as HoldsIntegers<Via>>::Borrowed<'a> = |owner| (**owner).borrow_integers();
}

/// One integer, a slice of integers, or an `Option` of either.
pub trait Integers: Copy {
    /// The type to which each integer is widened.
    type Word: Word;

    /// Prints the punctuation, and calls `number` to print each integer. Returns the number of
    /// bytes.
    fn print_each<O: Output>(
        self,
        out: &mut O,
        number: impl Fn(Self::Word, &mut O) -> usize,
    ) -> usize;
}

impl<W: Word> Integers for W {
    type Word = W;

    fn print_each<O: Output>(self, out: &mut O, number: impl Fn(W, &mut O) -> usize) -> usize {
        number(self, out)
    }
}

impl<T: Integer> Integers for &[T] {
    type Word = T::Word;

    fn print_each<O: Output>(
        self,
        out: &mut O,
        number: impl Fn(T::Word, &mut O) -> usize,
    ) -> usize {
        out.put(b'[');
        let mut count = 0_usize;
        for element in self {
            if count != 0 {
                out.put(b',');
                out.put(b' ');
            }
            // Counting both brackets, there are two bytes of punctuation for each element.
            count = count
                .wrapping_add(number(element.word(), out))
                .wrapping_add(2);
        }
        out.put(b']');
        if self.is_empty() { 2 } else { count }
    }
}

impl<S: Integers> Integers for Option<S> {
    type Word = S::Word;

    fn print_each<O: Output>(
        self,
        out: &mut O,
        number: impl Fn(S::Word, &mut O) -> usize,
    ) -> usize {
        let Some(inner) = self else {
            out.put_all(b"None");
            return "None".len();
        };
        out.put_all(b"Some(");
        let count = inner.print_each(out, number);
        out.put(b')');
        count.wrapping_add("Some()".len())
    }
}

/// Applies a directive to each integer of the [`Integers`] `S`.
///
/// `C` is the [`UnsignedCast`] that selects the bits to print, according to the directive's length modifier.
/// It is `()` until the expansion calls `cast`.
#[derive(Clone, Copy)]
pub struct EachInteger<S, C = ()>(S, PhantomData<C>);

impl<S> EachInteger<S> {
    #[inline]
    pub(crate) fn new(integers: S) -> Self {
        Self(integers, PhantomData)
    }
}

impl<S> UnsignedArgument for EachInteger<S> {
    type After<C: UnsignedCast> = EachInteger<S, C>;

    #[inline]
    fn cast<C: UnsignedCast>(self) -> EachInteger<S, C> {
        EachInteger(self.0, PhantomData)
    }
}

impl<S: Integers, C: UnsignedCast> Hexadecimal for EachInteger<S, C> {
    fn print_hex<O: Output>(self, mark: Mark, out: &mut O) -> usize {
        self.0
            .print_each(out, |word, out| C::of(word).print_hex(mark, out))
    }

    fn print_prefixed<O: Output>(self, mark: Mark, out: &mut O) -> usize {
        self.0
            .print_each(out, |word, out| C::of(word).print_prefixed(mark, out))
    }
}

impl<S: Integers, C: UnsignedCast<Of<S::Word>: Value>> Value for EachInteger<S, C> {
    fn print<O: Output>(self, spec: Spec, out: &mut O) -> usize {
        self.0
            .print_each(out, |word, out| C::of(word).print(spec, out))
    }
}
