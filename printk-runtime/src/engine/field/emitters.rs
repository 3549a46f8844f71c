//! The field types, and their emitters.
//!
//! A field wraps one value of a call. Its emitter is the function that prints the text before the
//! value, the value itself, and the text after it. The text comes from the call's script, where a
//! one-byte [`Mark`] stands for each value and can also hold a width. [`Specified`] handles any
//! directive, and the other fields are smaller and faster shortcuts for the common directives.
//!
//! Each [`Field::emit`] method is inlined, and only calls an emitter. The emitters are never
//! inlined, so all call sites share them. An emitter takes the [`Cursor`] into the script as its
//! first argument and returns the new cursor first, so the cursor stays in one register from each
//! emitter to the next.

use core::borrow::BorrowMut;

use printk_format::Spec;
use printk_script::Mark;

use super::field_trait::{Field, Size, Visitor};
use crate::engine::layout::shortcuts::{self, Hexadecimal};
use crate::engine::layout::{Erased, Magnitude, Unpadded, Value, Word};
use crate::engine::output::Output;
use crate::engine::script::Cursor;

/// Implements `SIZE` and `visit` for a field whose value may have an [`Erased`] form.
///
/// Each `$Value => $Field` pair maps a variant that the value returns to the variant that the
/// visitor receives. For example, a `u32` returns `Unsigned`, and a [`Hex`] field passes that on as
/// `Hex`.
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

/// Declares fields that each hold one value, and implements [`Field`] by calling `$emitter`.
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
    /// The field for `%x` and `%X`, if the mark can express the padding.
    Hex(Hexadecimal, Value) => hex, erased(Value: Unsigned => Hex);
    /// The field for `%p` with no width.
    Address(Magnitude, Value) => address, erased(Value: Unsigned => Address);
    /// The field for `%s` and `%c` with no width.
    Bare(Unpadded) => bare, erased(Unpadded: Byte => Byte, Text => Text);
}

/// The field for `%d` and `%u`, if the mark can express the padding.
#[derive(Clone, Copy)]
pub struct Decimal<V>(pub V);

impl<V: Numeral> Field for Decimal<V> {
    erased!(Value: Signed => Signed, Unsigned => Unsigned);

    #[inline(always)]
    fn emit<O: Output>(self, at: Cursor, out: &mut O) -> (Cursor, usize) {
        V::emitter::<O>(at, self.0, out.handle())
    }
}

/// A value that `%d` can print: an integer, or a fraction such as `Fixed`.
pub trait Numeral: Value {
    /// The type of the value after the length modifier `h` or `hh` has been applied.
    type Narrow: Numeral;

    /// Prints `value` and the text around it. This function is the emitter of a [`Decimal`] field.
    fn emitter<O: Output>(at: Cursor, value: Self, out: O::Handle<'_>) -> (Cursor, usize);

    /// Returns the value that `%hhd` prints.
    fn as_i8(self) -> Self::Narrow;

    /// Returns the value that `%hd` prints.
    fn as_i16(self) -> Self::Narrow;
}

#[allow(
    clippy::cast_possible_truncation,
    reason = "`h` and `hh` truncate the value, as in C"
)]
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

/// The field for `%#x` and `%#X`, if the mark can express the padding.
#[derive(Clone, Copy)]
pub struct Prefixed<V>(pub V);

impl<V: Hexadecimal> Field for Prefixed<V> {
    #[inline(always)]
    fn emit<O: Output>(self, at: Cursor, out: &mut O) -> (Cursor, usize) {
        prefixed::<O>(at, self.0, out.handle())
    }
}

/// The field for any directive. It carries the flags, the width and the precision in a [`Spec`].
#[derive(Clone, Copy)]
pub struct Specified<V>(pub V, pub Spec);

impl<V: Value> Field for Specified<V> {
    #[inline(always)]
    fn emit<O: Output>(self, at: Cursor, out: &mut O) -> (Cursor, usize) {
        specified::<O>(at, self.0, self.1, out.handle())
    }
}

/// The body of the decimal emitter, which the signed and the unsigned type of each width share.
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

/// Prints `0x` and then the hex digits. A null address is printed as `0`, with no prefix.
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

/// The steps that the emitters have in common: prints the text up to the next mark, calls `print`
/// with that mark, and prints the text up to the following mark or the end of the script.
///
/// Returns the new cursor, and the count that `print` returned.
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
