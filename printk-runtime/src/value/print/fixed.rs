//! [`Fixed`], which prints a scaled integer as a decimal fraction.

use core::borrow::BorrowMut;
use core::fmt::{self, Display, Formatter};

use printk_format::Spec;

use super::fraction::Fraction;
use super::number::{Number, number, numeral, spec_of};
use super::print_trait::Print;
use crate::engine::field::{Numeral, between_texts};
use crate::engine::layout::{Magnitude, Value, Word, with_minus_if};
use crate::engine::output::Output;
use crate::engine::script::Cursor;
use crate::io::sink::Sink;
use crate::value::argument::integer::Integer;

/// Prints a scaled integer as a decimal fraction: `Fixed(1500, 3)` prints `1.500`.
///
/// The first field is an integer of any type, or a reference to one. The second field says how many
/// of the integer's digits go after the point. With 0, no point is printed. To print an `f32` or an
/// `f64`, use [`Rounded`](crate::Rounded).
///
/// ```
/// use printk_runtime::{Fixed, printk};
///
/// let millivolts = -1500;
/// printk!("%d V\n", Fixed(millivolts, 3)); // -1.500 V
/// printk!("[%+6d]\n", Fixed(7, 2));        // [ +0.07]
/// printk!("%07d\n", Fixed(-15, 1));        // -0001.5
/// ```
///
/// Print a `Fixed` with `%d`, which accepts a width and the flags of a number, but no precision.
/// `%v` and `%s` accept a `Fixed` too, but `%s` pads and truncates it as text.
///
/// # Comparing and formatting
///
/// Two values are equal if both of their fields are equal. `Fixed(15, 1)` therefore differs from
/// `Fixed(150, 2)`, just as the text `1.5` differs from `1.50`.
///
/// The [`Display`] impl prints the same digits as `%d`. It honours the width, the fill, the
/// alignment and the flags `+` and `0`, and it ignores a precision.
///
/// ```
/// use printk_runtime::Fixed;
///
/// assert_eq!(format!("{:*>8}", Fixed(-1500, 3)), "**-1.500");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fixed<T>(pub T, pub u8);

impl<W: Word> Fixed<W> {
    /// Writes the digits into a buffer on the stack, and passes the fraction to `consume`.
    #[inline]
    fn with_fraction<R>(self, consume: impl FnOnce(Fraction<&[u8]>) -> R) -> R {
        let magnitude = self.0.magnitude();
        let mut buffer = magnitude.buffer();
        consume(Fraction {
            digits: magnitude.decimal(&mut buffer),
            decimals: self.1.into(),
        })
    }
}

impl<T: Integer> Print for Fixed<T> {
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
        let fixed = self.widened();
        fixed.with_fraction(|fraction| fraction.write(fixed.0.is_negative(), sink))
    }
}

impl<T: Integer> Display for Fixed<T> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let fixed = self.widened();
        fixed.with_fraction(|fraction| fraction.display(Some(fixed.0.is_negative()), formatter))
    }
}

// The module `number` explains how `Number`, `Numeral` and `Value` share the work of `%d`.
number!(Fixed<T> where T: Integer, Fixed<T::Word> = |fixed| Fixed(fixed.0.word(), fixed.1));
numeral!(Fixed<W> where W: Word, Fixed<i32> = |self| Fixed(self.0.as_i8(), self.1), Fixed(self.0.as_i16(), self.1));

impl<W: Word> Value for Fixed<W> {
    fn print<O: Output>(self, spec: Spec, out: &mut O) -> usize {
        let spec = with_minus_if(self.0.is_negative(), spec);
        self.with_fraction(|fraction| fraction.print(spec, out))
    }
}
