//! The argument types of `%d` and `%i` without a precision: integers and decimal fractions.
//!
//! Three traits take an argument of `%d` from the user's call to the output:
//!
//! | Trait | Implemented for | Job |
//! | --- | --- | --- |
//! | [`Number`] | The user's type, such as `&Fixed<u16>` | Widens the argument, here to a `Fixed<u32>`, so that many types share the code that prints them. |
//! | [`Numeral`] | The widened type | Provides the emitter for a plain `%d`, `%6d` or `%06d`, whose width is in the script. |
//! | [`Value`](crate::engine::layout::Value) | The widened type | Prints the digits with any flags. A fraction's emitter calls this too. |

use printk_format::Spec;
use printk_script::Mark;

use crate::engine::field::Numeral;
use crate::value::argument::integer::Integer;

/// A type that `%d` accepts.
pub trait Number {
    /// The type that the emitter prints. Many argument types share each of these.
    type Widened: Numeral;

    /// Converts the argument for the emitter.
    fn widened(&self) -> Self::Widened;
}

impl<T: Integer + ?Sized> Number for T {
    type Widened = T::Word;

    #[inline]
    fn widened(&self) -> T::Word {
        self.word()
    }
}

/// Implements [`Number`] for a fraction, and for the usual references to the fraction.
///
/// One impl for every `&T` would overlap with the impl for integers, which includes references.
macro_rules! number {
    ($Fraction:ty where T: $Bound:ident, $Widened:ty = |$value:ident| $widened:expr) => {
        number!($Bound, $Widened, $value, $widened, $Fraction, &$Fraction, &mut $Fraction, &&$Fraction);
    };
    ($Bound:ident, $Widened:ty, $value:ident, $widened:expr, $($Type:ty),*) => {$(
        impl<T: $Bound> Number for $Type {
            type Widened = $Widened;

            #[inline]
            fn widened(&self) -> $Widened {
                let $value = self;
                $widened
            }
        }
    )*};
}

/// Implements [`Numeral`] for a widened fraction. The two expressions are the values that `%hhd` and
/// `%hd` print.
macro_rules! numeral {
    ($Widened:ty where W: $Bound:ident, $Narrow:ty = |$value:ident| $as_i8:expr, $as_i16:expr) => {
        impl<W: $Bound> Numeral for $Widened {
            type Narrow = $Narrow;

            #[inline(never)]
            fn emitter<O: Output>(at: Cursor, value: Self, mut out: O::Handle<'_>) -> (Cursor, usize) {
                between_texts(at, out.borrow_mut(), |mark, out: &mut O| Value::print(value, spec_of(mark), out))
            }

            #[inline]
            fn as_i8($value) -> $Narrow {
                $as_i8
            }

            #[inline]
            fn as_i16($value) -> $Narrow {
                $as_i16
            }
        }
    };
}

pub(super) use {number, numeral};

/// Returns the spec that pads a `%d` as `mark` says.
#[inline]
pub fn spec_of(mark: Mark) -> Spec {
    let spec = Spec::PLAIN.with_star_width(mark.width().try_into().unwrap_or(0));
    if mark.style() == 0 {
        spec.with_zero_padding()
    } else {
        spec
    }
}
