//! The argument types of `%d` and `%i` without a precision: integers and decimal fractions.

use crate::engine::field::Numeral;
use crate::value::argument::integer::Integer;

/// A type that `%d` accepts.
pub trait Number {
    /// The type that the emitter prints. Many argument types share each of these.
    type Value: Numeral;

    /// Converts the argument for the emitter.
    fn number(&self) -> Self::Value;
}

impl<T: Integer + ?Sized> Number for T {
    type Value = T::Word;

    #[inline]
    fn number(&self) -> T::Word {
        self.word()
    }
}

/// Implements [`Number`] for the usual references to `$Fraction<T>`.
///
/// One impl for every `&T` would overlap with the impl for integers, which includes references.
macro_rules! number_by_reference {
    ($Fraction:ident<T: $Bound:ident>) => {
        number_by_reference!($Fraction, $Bound: &$Fraction<T>, &mut $Fraction<T>, &&$Fraction<T>);
    };
    ($Fraction:ident, $Bound:ident: $($Reference:ty),*) => {$(
        impl<T: $Bound> Number for $Reference {
            type Value = <$Fraction<T> as Number>::Value;

            #[inline]
            fn number(&self) -> Self::Value {
                $Fraction::<T>::number(self)
            }
        }
    )*};
}

pub(super) use number_by_reference;
