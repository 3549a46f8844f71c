//! [`Rounded`], which prints a float without floating-point arithmetic.

use core::borrow::BorrowMut;
use core::fmt::{self, Display, Formatter};

use printk_format::{Sign, Spec};

use super::float_digits::{FloatBits, with_fraction};
use super::fraction::Digits;
use super::number::{Number, number, numeral, spec_of};
use super::print_trait::Print;
use crate::engine::field::{Numeral, between_texts};
use crate::engine::layout::{Value, with_minus_if};
use crate::engine::output::Output;
use crate::engine::script::Cursor;
use crate::io::sink::Sink;

/// Prints an `f32` or an `f64` with a given number of decimals: `Rounded(4.2, 2)` prints `4.20`.
///
/// The first field is the float, or a reference to it. The second field is the number of decimals.
///
/// ```
/// use printk_runtime::{Rounded, printk};
///
/// let volts = 4.2_f32;
/// printk!("%d V\n", Rounded(volts, 2));   // 4.20 V
/// printk!("[%+7d]\n", Rounded(volts, 1)); // [   +4.2]
/// printk!("%07d\n", Rounded(-volts, 2));  // -004.20
/// ```
///
/// Print a `Rounded` with `%d`, which accepts a width and the flags of a number, but no precision.
/// `%v` and `%s` accept a `Rounded` too, but `%s` pads and truncates it as text.
///
/// The first field may also hold several floats. It may be an `Option`, `Result`, array, slice,
/// tuple, range or `Cell` of floats, or a type that dereferences to one of those. Print such a value
/// with `%v`:
///
/// ```
/// use printk_runtime::{Rounded, printk};
///
/// printk!("%v\n", Rounded([1.0_f32 / 3.0, 2.0], 2)); // [0.33, 2.00]
/// ```
///
/// The text is the same as that of `{:.N}` in `core::fmt`, for every float and every number of
/// decimals. An exact tie rounds to the even digit, a negative value that rounds to zero prints as
/// `-0.00`, and the special values print as `inf`, `-inf` and `NaN`. `NaN` never has a sign.
/// The digits are those of the float's exact value, so `Rounded(4.2_f32, 9)` prints `4.199999809`.
/// With 0 decimals, no point is printed. `%+d` prints `+inf`, and unlike in C, `%05d` prints
/// `00inf`. The length modifiers `h` and `hh` have no effect.
///
/// `Rounded` uses only integer arithmetic on the float's bits. It links no floating-point routine
/// and no `core::fmt`, and it cannot panic. The first call that prints an `f32` adds less than 900
/// bytes of flash on Cortex-M0. The digits take 56 bytes of stack for an `f32`, and 155 bytes for an
/// `f64`. A literal without a suffix, such as `4.2`, is an `f64`. The time grows with the size of
/// the exponent, so `1e300` takes far longer to print than a sensor's reading does.
///
/// # Interrupts and tasks without an FPU context
///
/// On a hard-float target such as `thumbv7em-none-eabihf`, the compiler may use the FPU's registers
/// merely to pass or copy a float, even though `Rounded` does no floating-point arithmetic. Use
/// `Rounded` only where your code may use the FPU. Take care in an interrupt or fault handler that
/// runs with the FPU off or its registers unsaved, and in an RTEMS task that was created without
/// `RTEMS_FLOATING_POINT`. In those places, keep the value as an integer and print it with
/// [`Fixed`](crate::Fixed).
///
/// # Comparing and formatting
///
/// Two values are equal if they have the same number of decimals and round to the same number. As
/// with floats, `-0.00` equals `0.00`, and `NaN` equals nothing. Options, arrays, slices and
/// tuples are compared element by element. A `Rounded` of a type that contains any other
/// container cannot be compared, or passed to generic code that requires
/// [`AnyValue`](crate::AnyValue). In place of a `Vec`, a `heapless::Vec` or a `Box`, wrap a slice or
/// a reference, as in `Rounded(&values[..], 2)`.
///
/// The [`Display`] impl is for one float, and prints the same digits as `%d`. It honours the width,
/// the fill, the alignment and the flags `+` and `0`, and it ignores a precision.
///
/// ```
/// use printk_runtime::Rounded;
///
/// assert_eq!(Rounded(0.1 + 0.2, 2), Rounded(0.3, 2));
/// assert_ne!(Rounded(0.3, 1), Rounded(0.3, 2));
/// assert_eq!(format!("{:*>6}", Rounded(4.2, 2)), "**4.20");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Rounded<T>(pub T, pub u8);

/// One float in a [`Rounded`]: `f32`, `f64`, or a reference to one of those.
#[diagnostic::on_unimplemented(
    message = "`Rounded` takes an `f32` or an `f64`, not `{Self}`",
    label = "not a float",
    note = "to print a scaled integer with a decimal point, use `Fixed`"
)]
pub trait Roundable {
    /// The integer type that holds the float's bits.
    type Bits: FloatBits;

    /// Returns the float's bits.
    fn float_bits(&self) -> Self::Bits;
}

macro_rules! roundable {
    ($($([$T:ident])? for $Type:ty: $Bits:ty = |$value:ident| $bits:expr;)*) => {$(
        impl$(<$T: Roundable>)? Roundable for $Type {
            type Bits = $Bits;

            #[inline]
            fn float_bits(&self) -> $Bits {
                let $value = self;
                $bits
            }
        }
    )*};
}

roundable! {
    for f32: u32 = |value| value.to_bits();
    for f64: u64 = |value| value.to_bits();
    [T] for &T: T::Bits = |value| T::float_bits(value);
    [T] for &mut T: T::Bits = |value| T::float_bits(value);
}

/// A [`Rounded`] whose float has been replaced by its bits.
///
/// The conversion happens in the caller, so no function of the engine receives a float, and none
/// has a reason to touch the FPU's registers.
#[derive(Clone, Copy)]
pub struct RoundedBits<B> {
    bits: B,
    decimals: u8,
}

impl<T: Roundable> Print for Rounded<T> {
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
        let RoundedBits { bits, decimals } = self.widened();
        let is_negative = bits.has_sign_bit() && !bits.is_nan();
        with_fraction(bits, decimals, |fraction| fraction.write(is_negative, sink))
    }

    /// Shares the code of `%d`, so that `%v` and a derived type's field link no sink.
    #[inline]
    fn __print_to<O: Output>(&self, out: &mut O) -> usize {
        self.widened().print_bare(out)
    }
}

impl<T: Roundable> Display for Rounded<T> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let RoundedBits { bits, decimals } = self.widened();
        let is_negative = (!bits.is_nan()).then(|| bits.has_sign_bit());
        with_fraction(bits, decimals, |fraction| {
            fraction.display(is_negative, formatter)
        })
    }
}

/// Returns whether the floats with the bits `left` and `right` round to the same number.
pub fn round_alike<B: FloatBits>(left: B, right: B, decimals: u8) -> bool {
    if left.is_nan() || right.is_nan() {
        return false;
    }
    let has_same_sign = left.has_sign_bit() == right.has_sign_bit();
    with_fraction(left, decimals, |left| {
        with_fraction(right, decimals, |right| {
            (0..left.places().max(right.places())).all(|place| {
                let digit = left.digits.at(place);
                // Numbers with different signs are equal only if all their digits are 0.
                digit == right.digits.at(place) && (has_same_sign || digit == b'0')
            })
        })
    })
}

// The module `number` explains how `Number`, `Numeral` and `Value` share the work of `%d`.
number!(Rounded<T> where T: Roundable, RoundedBits<T::Bits> = |rounded| RoundedBits {
    bits: rounded.0.float_bits(),
    decimals: rounded.1,
});
// The length modifiers `h` and `hh` narrow an integer. They leave a float as it is.
numeral!(RoundedBits<W> where W: FloatBits, Self = |self| self, self);

impl<B: FloatBits> Value for RoundedBits<B> {
    fn print<O: Output>(self, spec: Spec, out: &mut O) -> usize {
        let spec = if self.bits.is_nan() {
            spec.with_sign(Sign::None)
        } else {
            with_minus_if(self.bits.has_sign_bit(), spec)
        };
        with_fraction(self.bits, self.decimals, |fraction| {
            fraction.print(spec, out)
        })
    }
}
