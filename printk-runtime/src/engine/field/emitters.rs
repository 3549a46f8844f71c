//! The emitters. Each prints one value and the text around it.
//!
//! An emitter returns the cursor in the register where the next one wants it. The methods vanish
//! into their caller; the functions that they call are shared, and never inlined.

use core::borrow::BorrowMut;

use printk_format::Spec;
use printk_script::Mark;

use super::field_trait::{Field, Size, Visitor};
use crate::engine::layout::shortcuts::{self, Hexadecimal};
use crate::engine::layout::{Erased, Magnitude, Unpadded, Value, Word};
use crate::engine::output::Output;
use crate::engine::script::Cursor;

/// Implements `SIZE` and `visit` for a field whose value may have an [`Erased`] form. Each
/// `$Value => $Field` pair says which variant the field passes on for a variant of its value.
macro_rules! erased {
    ($Trait:ident: $($Value:ident => $Field:ident),*) => {
        const SIZE: Size = Size::of_one::<Self>(<V as $Trait>::WORDS);

        #[inline]
        fn visit<'a>(&'a self, visitor: &mut impl Visitor<'a>) {
            match $Trait::erased(&self.0) {
                $(Some(Erased::$Value(value)) => visitor.erased(Erased::$Field(value)),)*
                _ => visitor.other(*self),
            }
        }
    };
}

/// Declares a field that holds one value, and the emitter that it calls.
macro_rules! fields {
    ($($(#[$doc:meta])* $Field:ident($($Bound:ident),*) => $emitter:ident, erased($($erased:tt)*);)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $Field<V>(pub V);

        impl<V: $($Bound +)*> Field for $Field<V> {
            erased!($($erased)*);

            #[inline(always)]
            fn emit<O: Output>(self, at: Cursor, out: &mut O) -> (Cursor, usize) {
                $emitter::<O>(at, self.0, out.handle())
            }
        }
    )*};
}

fields! {
    /// `%x` or `%X`, with at most the padding in its mark.
    Hex(Hexadecimal, Value) => hex, erased(Value: Unsigned => Hex);
    /// `%p` with no width.
    Address(Magnitude, Value) => address, erased(Value: Unsigned => Address);
    /// `%s` or `%c` with no width.
    Bare(Unpadded) => bare, erased(Unpadded: Byte => Byte, Text => Text);
}

/// `%d` or `%u`, with at most the padding in its mark.
#[derive(Clone, Copy)]
pub struct Decimal<V>(pub V);

impl<V: Numeral> Field for Decimal<V> {
    erased!(Value: Signed => Signed, Unsigned => Unsigned);

    #[inline(always)]
    fn emit<O: Output>(self, at: Cursor, out: &mut O) -> (Cursor, usize) {
        V::emitter::<O>(at, self.0, out.handle())
    }
}

/// A value of `%d`: an integer, or a fraction.
pub trait Numeral: Value {
    /// What `h` and `hh` make of it.
    type Narrow: Numeral;

    /// The emitter of a [`Decimal`].
    fn emitter<O: Output>(at: Cursor, value: Self, out: O::Handle<'_>) -> (Cursor, usize);

    /// What `%hhd` prints.
    fn as_i8(self) -> Self::Narrow;

    /// What `%hd` prints.
    fn as_i16(self) -> Self::Narrow;
}

#[allow(clippy::cast_possible_truncation, reason = "`h` narrows")]
impl<W: Word> Numeral for W {
    type Narrow = i32;

    #[inline(never)]
    fn emitter<O: Output>(at: Cursor, value: W, out: O::Handle<'_>) -> (Cursor, usize) {
        any_decimal::<O>(at, value.magnitude(), value.is_negative(), out)
    }

    #[inline]
    fn as_i8(self) -> i32 {
        (self.low_bits() as i8).into()
    }

    #[inline]
    fn as_i16(self) -> i32 {
        (self.low_bits() as i16).into()
    }
}

/// `%#x` or `%#X`, with at most the padding in its mark.
#[derive(Clone, Copy)]
pub struct Prefixed<V>(pub V);

impl<V: Hexadecimal> Field for Prefixed<V> {
    #[inline(always)]
    fn emit<O: Output>(self, at: Cursor, out: &mut O) -> (Cursor, usize) {
        prefixed::<O>(at, self.0, out.handle())
    }
}

/// Any directive.
#[derive(Clone, Copy)]
pub struct Specified<V>(pub V, pub Spec);

impl<V: Value> Field for Specified<V> {
    #[inline(always)]
    fn emit<O: Output>(self, at: Cursor, out: &mut O) -> (Cursor, usize) {
        specified::<O>(at, self.0, self.1, out.handle())
    }
}

/// Signed and unsigned types of one width share this.
#[inline(never)]
fn any_decimal<O: Output>(
    at: Cursor,
    magnitude: impl Magnitude,
    is_negative: bool,
    mut out: O::Handle<'_>,
) -> (Cursor, usize) {
    between_texts(
        at,
        out.borrow_mut(),
        #[inline(always)]
        |mark, out: &mut O| shortcuts::decimal(magnitude, is_negative, mark, out),
    )
}

#[inline(never)]
fn hex<O: Output>(at: Cursor, value: impl Hexadecimal, mut out: O::Handle<'_>) -> (Cursor, usize) {
    between_texts(
        at,
        out.borrow_mut(),
        #[inline(always)]
        |mark, out: &mut O| value.print_hex(mark, out),
    )
}

#[inline(never)]
fn prefixed<O: Output>(
    at: Cursor,
    value: impl Hexadecimal,
    mut out: O::Handle<'_>,
) -> (Cursor, usize) {
    between_texts(at, out.borrow_mut(), |mark, out: &mut O| {
        value.print_prefixed(mark, out)
    })
}

#[inline(never)]
fn address<O: Output>(
    mut at: Cursor,
    value: impl Magnitude,
    mut out: O::Handle<'_>,
) -> (Cursor, usize) {
    let (out, mut prefix): (&mut O, _) = (out.borrow_mut(), 0);
    if !value.is_zero() {
        at = out.put_text(at);
        out.end_piece();
        out.put(b'0');
        out.put(b'x');
        prefix = 2;
    }
    let (at, digits) = hex::<O>(at, value, out.handle());
    (at, digits.wrapping_add(prefix))
}

#[inline(never)]
fn bare<O: Output>(at: Cursor, value: impl Unpadded, mut out: O::Handle<'_>) -> (Cursor, usize) {
    between_texts(at, out.borrow_mut(), |_, out: &mut O| {
        value.print_unpadded(out)
    })
}

#[inline(never)]
fn specified<O: Output>(
    at: Cursor,
    value: impl Value,
    spec: Spec,
    mut out: O::Handle<'_>,
) -> (Cursor, usize) {
    between_texts(at, out.borrow_mut(), |_, out: &mut O| {
        value.print(spec, out)
    })
}

/// Prints the text up to the next mark, has `print` print the value, and goes on to the mark after.
#[inline(always)]
pub fn between_texts<O: Output>(
    at: Cursor,
    out: &mut O,
    print: impl FnOnce(Mark, &mut O) -> usize,
) -> (Cursor, usize) {
    let (at, mark) = out.before_value(at);
    let count = print(mark, out);
    (out.after_value(at), count)
}
