//! Casts the argument of an unsigned conversion (`%u`, `%o`, `%x`, `%b`) as its length modifier
//! says.
//!
//! In C, `%hhx` prints the low byte of its argument, and `%llx` extends a negative argument to 64
//! bits. The macros choose one of this module's marker types for the modifier, and pass the
//! argument through [`UnsignedArgument::cast`]. The cast is a type, rather than an `as` in the
//! expansion, so that a list under `%x` can apply the cast to each element while printing.

use core::marker::PhantomData;

use super::digits::Magnitude;
use super::word::Word;

/// A cast from any integer to an unsigned integer. Each impl is a marker type.
pub trait UnsignedCast: Copy {
    /// The unsigned type that results from casting a `W`.
    type Of<W: Word>: Magnitude;

    /// Casts `word`.
    fn of<W: Word>(word: W) -> Self::Of<W>;
}

/// Declares each marker type, with its result type and the method of [`Word`] that does the cast.
macro_rules! casts {
    ($($(#[$doc:meta])* $Cast:ident: $Of:ty = $function:ident;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $Cast;

        impl UnsignedCast for $Cast {
            type Of<W: Word> = $Of;

            #[inline]
            fn of<W: Word>(word: W) -> $Of {
                word.$function()
            }
        }
    )*};
}

casts! {
    /// The cast for `hh`, which keeps the low 8 bits.
    LowByte: u32 = as_u8;
    /// The cast for `h`, which keeps the low 16 bits.
    LowHalf: u32 = as_u16;
    /// The cast for `ll` and `j`, which extends a signed value to at least 64 bits.
    LongBits: W::Long = long_bits;
    /// The cast for any other length modifier, or for none, which keeps the bits as they are.
    Bits: W::Unsigned = bits;
}

/// The cast `C`, followed by a widening to at least 64 bits.
///
/// The hex shortcut pads only to the number of digits in the type, so `%016x` of a `u32` needs
/// this.
#[derive(Clone, Copy)]
pub struct Widened<C>(PhantomData<C>);

impl<C: UnsignedCast> UnsignedCast for Widened<C> {
    type Of<W: Word> = <C::Of<W> as Magnitude>::Wide;

    #[inline]
    fn of<W: Word>(word: W) -> Self::Of<W> {
        C::of(word).widen()
    }
}

/// An argument of an unsigned conversion after its type check: an integer, or a list of integers.
pub trait UnsignedArgument {
    /// The value that is printed after the cast `C`.
    type After<C: UnsignedCast>;

    /// Applies the cast `C`.
    fn cast<C: UnsignedCast>(self) -> Self::After<C>;
}

impl<W: Word> UnsignedArgument for W {
    type After<C: UnsignedCast> = C::Of<W>;

    #[inline]
    fn cast<C: UnsignedCast>(self) -> C::Of<W> {
        C::of(self)
    }
}
