//! Decimal fractions without floating point.

use core::borrow::BorrowMut;
use core::convert::Infallible;

use printk_format::{Sign, Spec};
use printk_script::Mark;

use super::print_trait::Print;
use crate::engine::field::{Numeral, between_texts};
use crate::engine::layout::{Magnitude, Value, Word, repeat};
use crate::engine::output::Output;
use crate::engine::script::Cursor;
use crate::io::sink::Sink;
use crate::value::argument::integer::Integer;

/// An integer that `%d` prints with a point before its last digits: `Fixed(value, decimals)`.
///
/// It is exact for every integer type, and takes the width and the flags of a number, but no
/// precision. `%v` takes it too. So does `%s`, which pads and cuts it as it does text.
///
/// ```
/// use printk_runtime::{Fixed, capture, printk};
///
/// let millivolts = -1500;
/// assert_eq!(capture(|| printk!("%d V", Fixed(millivolts, 3))), "-1.500 V");
/// assert_eq!(capture(|| printk!("[%+6d] %07d", Fixed(7, 2), Fixed(-15, 1))), "[ +0.07] -0001.5");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Fixed<T>(pub T, pub u8);

impl<T: Integer> Print for Fixed<T> {
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
        /// Every type of integer shares this.
        #[inline(never)]
        fn print<S: Sink>(
            body: Body<'_>,
            is_negative: bool,
            sink: &mut S,
        ) -> Result<usize, S::Error> {
            let mut put = |byte| sink.write_bytes(&[byte]);
            if is_negative {
                put(b'-')?;
            }
            body.put(put)?;
            Ok(body.length().wrapping_add(is_negative.into()))
        }
        let value = self.0.word();
        let mut buffer = value.magnitude().buffer();
        print(
            Body(value.magnitude().decimal(&mut buffer), self.1.into()),
            value.is_negative(),
            sink,
        )
    }
}

/// A type that `%d` takes.
pub trait Number {
    /// What is printed.
    type Value: Numeral;

    /// Its value.
    fn number(&self) -> Self::Value;
}

impl<T: Integer + ?Sized> Number for T {
    type Value = T::Word;

    #[inline]
    fn number(&self) -> T::Word {
        self.word()
    }
}

macro_rules! fractions {
    ($($Type:ty),*) => {$(
        impl<T: Integer> Number for $Type {
            type Value = Fixed<T::Word>;

            #[inline]
            fn number(&self) -> Self::Value {
                Fixed(self.0.word(), self.1)
            }
        }
    )*};
}

fractions!(Fixed<T>, &Fixed<T>, &mut Fixed<T>, &&Fixed<T>);

impl<W: Word> Numeral for Fixed<W> {
    type Narrow = Fixed<i32>;

    #[inline(never)]
    fn emitter<O: Output>(at: Cursor, value: Self, mut out: O::Handle<'_>) -> (Cursor, usize) {
        between_texts(at, out.borrow_mut(), |mark: Mark, out: &mut O| {
            let spec = Spec::PLAIN.with_star_width(mark.width().try_into().unwrap_or(0));
            Value::print(
                value,
                if mark.style() == 0 {
                    spec.with_zero_padding()
                } else {
                    spec
                },
                out,
            )
        })
    }

    #[inline]
    fn as_i8(self) -> Fixed<i32> {
        Fixed(self.0.as_i8(), self.1)
    }

    #[inline]
    fn as_i16(self) -> Fixed<i32> {
        Fixed(self.0.as_i16(), self.1)
    }
}

impl<W: Word> Value for Fixed<W> {
    fn print<O: Output>(self, spec: Spec, out: &mut O) -> usize {
        let Self(value, decimals) = self;
        let spec = if value.is_negative() {
            spec.with_sign(Sign::Minus)
        } else {
            spec
        };
        let mut buffer = value.magnitude().buffer();
        lay_out(
            Body(value.magnitude().decimal(&mut buffer), decimals.into()),
            spec,
            out,
        )
    }
}

#[inline(never)]
fn lay_out<O: Output>(body: Body<'_>, spec: Spec, out: &mut O) -> usize {
    let has_sign = spec.sign() != Sign::None;
    let length = body.length().wrapping_add(has_sign.into());
    let padding = spec.width().saturating_sub(length);
    let (before, zeros, after) = match (spec.is_left(), spec.is_zero_padded()) {
        (true, _) => (0, 0, padding),
        (false, true) => (0, padding, 0),
        (false, false) => (padding, 0, 0),
    };
    repeat(out, b' ', before);
    if has_sign {
        out.put(spec.sign().character());
    }
    repeat(out, b'0', zeros);
    let Ok(()) = body.put::<Infallible>(|byte| {
        out.put(byte);
        Ok(())
    });
    repeat(out, b' ', after);
    length.wrapping_add(padding)
}

/// All but the sign: the digits, and how many of them follow the point.
#[derive(Clone, Copy)]
struct Body<'a>(&'a [u8], usize);

impl Body<'_> {
    /// The digits that it prints. Those that the value lacks are zeros.
    #[inline]
    fn places(self) -> usize {
        self.0.len().max(self.1.wrapping_add(1))
    }

    #[inline]
    fn length(self) -> usize {
        self.places().wrapping_add((self.1 != 0).into())
    }

    #[inline]
    fn put<E>(self, mut put: impl FnMut(u8) -> Result<(), E>) -> Result<(), E> {
        let Self(digits, decimals) = self;
        // A place is the number of digits to its right.
        for place in (0..self.places()).rev() {
            put(digits.iter().nth_back(place).copied().unwrap_or(b'0'))?;
            if place == decimals && place != 0 {
                put(b'.')?;
            }
        }
        Ok(())
    }
}
