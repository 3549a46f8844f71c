//! What an unsigned conversion's length modifier makes of a number, or of each in a list.

use core::marker::PhantomData;

use super::digits::Magnitude;
use super::word::Word;

/// One way to take a number as unsigned.
pub trait Cut: Copy {
    /// What it makes of a `W`.
    type Of<W: Word>: Magnitude;

    /// Applies it.
    fn of<W: Word>(word: W) -> Self::Of<W>;
}

macro_rules! cuts {
    ($($(#[$doc:meta])* $Cut:ident: $Of:ty = $function:ident;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $Cut;

        impl Cut for $Cut {
            type Of<W: Word> = $Of;

            #[inline]
            fn of<W: Word>(word: W) -> $Of {
                word.$function()
            }
        }
    )*};
}

cuts! {
    /// `hh`.
    LowByte: u32 = as_u8;
    /// `h`.
    LowHalf: u32 = as_u16;
    /// `ll` or `j`.
    LongBits: W::Long = long_bits;
    /// Any other length, or none.
    Bits: W::Unsigned = bits;
}

/// The cut `C`, with room for 16 hex digits.
#[derive(Clone, Copy)]
pub struct Widened<C>(PhantomData<C>);

impl<C: Cut> Cut for Widened<C> {
    type Of<W: Word> = <C::Of<W> as Magnitude>::Wide;

    #[inline]
    fn of<W: Word>(word: W) -> Self::Of<W> {
        C::of(word).widen()
    }
}

/// A checked argument of an unsigned conversion.
pub trait Words {
    /// What is printed.
    type After<C: Cut>;

    /// Applies the cut `C`.
    fn cut<C: Cut>(self) -> Self::After<C>;
}

impl<W: Word> Words for W {
    type After<C: Cut> = C::Of<W>;

    #[inline]
    fn cut<C: Cut>(self) -> C::Of<W> {
        C::of(self)
    }
}
