//! The type check of each argument, and the wording of its errors.
//!
//! An argument becomes `NotFloat::accept(ForX::take(argument))`. The compiler words an error after
//! the trait that is missing, so each conversion has a trait of its own. Floats get through that
//! one, to be refused by the next with the reason.
//!
//! The expansion cannot declare a trait that quotes the whole directive: `#[diagnostic]` does not
//! resolve beside a caller's `mod diagnostic`, nor under `no_implicit_prelude`.

use super::derive_hint::{Blamed, Suspect};
use crate::engine::layout::Word;
use crate::value::argument::integer::{AddressWord, Character, Integer};
use crate::value::argument::pointer::Pointer;
use crate::value::argument::string::StringArgument;
use crate::value::argument::text::{Text, View};
use crate::value::inspect::{Each, Many};
use crate::value::print::{Fixed, Number, Print};

/// Lets an expansion spell `_` with punctuation at both ends, which can carry an argument's span.
pub trait Referent {
    /// What the reference refers to.
    type Type: ?Sized;
}

impl<T: ?Sized> Referent for &T {
    type Type = T;
}

/// An argument that its conversion takes.
pub struct Taken<V>(pub(super) V);

/// A float as an argument.
pub struct Float;

/// Any argument but a float.
#[diagnostic::on_unimplemented(
    message = "floating point is not supported",
    label = "this is a float",
    note = "kernel output must work in interrupt and fault handlers, where the FPU may be off",
    note = "print fixed point instead: `printk!(\"%d V\", Fixed(millivolts, 3))`",
    note = "or, at the price of linking `core::fmt`, print `AsDisplay(volts)` with `%s`"
)]
pub trait NotFloat {
    /// What the emitter takes.
    type Value;

    /// Unwraps it.
    fn accept(self) -> Self::Value;
}

#[diagnostic::do_not_recommend]
impl<V> NotFloat for Taken<V> {
    type Value = V;

    #[inline]
    fn accept(self) -> V {
        self.0
    }
}

/// `f32` and `f64`, alone or in a [`Fixed`].
pub trait BareFloat {}

impl BareFloat for f32 {}
impl BareFloat for f64 {}
impl<T: AnyFloat> BareFloat for Fixed<T> {}

/// A float, or a reference to one, or a [`Fixed`] of one.
pub trait AnyFloat {}

impl AnyFloat for f32 {}
impl AnyFloat for f64 {}
impl<T: AnyFloat> AnyFloat for &T {}
impl<T: AnyFloat> AnyFloat for Fixed<T> {}

/// Declares the trait of a conversion: the types that it takes, what it makes of one, the floats
/// that it lets through, and its wording. `Via` is as in [`Direct`](crate::value::argument::via::Direct).
macro_rules! conversion {
    (
        $Trait:ident$(<$Via:ident>)? for $Bound:path,
        |$argument:ident| -> $Value:ty $body:block,
        floats = $Floats:ident,
        $($wording:tt)*
    ) => {
        /// The types that one conversion takes. `Outcome` is [`Taken`] or [`Float`].
        #[diagnostic::on_unimplemented($($wording)*)]
        pub trait $Trait<'a, Outcome, Via> {
            /// Converts the argument.
            fn take(&'a self) -> Outcome;
        }

        #[diagnostic::do_not_recommend]
        impl<'a, T: $Bound + ?Sized, $($Via)?> $Trait<'a, Taken<$Value>, ($($Via,)?)> for T {
            #[inline]
            fn take(&'a self) -> Taken<$Value> {
                let $argument = self;
                Taken($body)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: $Floats> $Trait<'_, Float, ()> for T {
            fn take(&self) -> Float {
                Float
            }
        }
    };
}

macro_rules! integer_conversions {
    ($($Trait:ident for $Bound:ident -> $Value:ident by $method:ident: $message:tt $(, $note:tt)?;)*) => {$(
        conversion!(
            $Trait for $Bound,
            |argument| -> T::$Value { argument.$method() },
            floats = AnyFloat,
            message = $message,
            label = "not an integer",
            $(note = $note,)?
            note = "for text or a `Print` type use `%s`, for a `char` `%c`, for a pointer `%p`, and for a `Fixed` `%d`",
            note = "for bytes in hex use `%02x`, or `%D` as in `printk!(\"%6D\", mac, \":\")`",
            note = "for what holds an integer, pass that: `atomic.load(Relaxed)`, \
                    `option.unwrap_or(0)`, `*guard`, `variant as u32`"
        );
    )*};
}

integer_conversions! {
    ForD for Number -> Value by number: "`%d` takes an integer, not `{Self}`";
    ForI for Number -> Value by number: "`%i` takes an integer, not `{Self}`";
    ForPreciseD for Integer -> Word by word: "with a precision, `%d` takes an integer, not `{Self}`",
        "a `Fixed` has its own number of decimals, so leave the precision out: `%6d` of `Fixed(2150, 2)`";
    ForPreciseI for Integer -> Word by word: "with a precision, `%i` takes an integer, not `{Self}`",
        "a `Fixed` has its own number of decimals, so leave the precision out: `%6d` of `Fixed(2150, 2)`";
    ForU for Integer -> Word by word: "`%u` takes an integer, not `{Self}`";
    ForO for Integer -> Word by word: "`%o` takes an integer, not `{Self}`";
    ForY for Integer -> Word by word: "`%y` takes an integer, not `{Self}`";
    ForB for Integer -> Word by word: "`%b` takes an integer, not `{Self}`";
}

macro_rules! hex_conversions {
    ($($Trait:ident: $message:tt;)*) => {$(
        conversion!(
            $Trait for Integer,
            |argument| -> T::Word { argument.word() },
            floats = AnyFloat,
            message = $message,
            label = "not an integer",
            note = "it also takes an array, a slice, what dereferences to one, or an `Option`, of integers",
            note = "for the bytes of a string pass `text.as_bytes()`, and print a pointer with `%p`",
            note = "for what holds an integer, pass that: `atomic.load(Relaxed)`, `*guard`, `variant as u32`"
        );

        #[diagnostic::do_not_recommend]
        impl<'a, T: Many<Via> + ?Sized + 'a, Via> $Trait<'a, Taken<Each<T::Shape<'a>>>, (Via,)> for T {
            #[inline]
            fn take(&'a self) -> Taken<Each<T::Shape<'a>>> {
                Taken(Each::new(self.shape()))
            }
        }
    )*};
}

hex_conversions! {
    ForX: "`%x` takes an integer, not `{Self}`";
    ForUpperX: "`%X` takes an integer, not `{Self}`";
}

conversion!(
    ForStar for Integer,
    |argument| -> i32 { argument.word().saturate() },
    floats = AnyFloat,
    message = "a `*` width or precision takes an integer, not `{Self}`",
    label = "not an integer",
    note = "the argument for each `*` comes before the value, as in `printk!(\"%*s\", 8, name)`"
);

conversion!(
    ForC for Character,
    |argument| -> T::Value { argument.character() },
    floats = AnyFloat,
    message = "`%c` takes a `char` or an integer, not `{Self}`",
    label = "not a character",
    note = "print a string with `%s`"
);

/// The types that `%s` takes. `Rank` is as in `value`.
#[diagnostic::on_unimplemented(
    message = "`%s` takes a string, not `{Self}`",
    label = "not a string",
    note = "print an integer with `%d` and a `char` with `%c`; wrap a raw C string in `CStrPtr`",
    note = "for any other type, derive or implement `Print`, or wrap it in `AsDisplay` or `AsDebug`"
)]
pub trait ForS<'a, Outcome, Via, Rank> {
    /// Converts the argument.
    fn take(&'a self, rank: Rank) -> Outcome;
}

#[diagnostic::do_not_recommend]
impl<'a, T: StringArgument<Via> + ?Sized + 'a, Via> ForS<'a, Taken<T::Borrowed<'a>>, (Via,), i32>
    for T
{
    #[inline]
    fn take(&'a self, _rank: i32) -> Taken<T::Borrowed<'a>> {
        Taken(self.borrow_string())
    }
}

#[diagnostic::do_not_recommend]
impl<T: BareFloat> ForS<'_, Float, (), i32> for T {
    fn take(&self, _rank: i32) -> Float {
        Float
    }
}

#[diagnostic::do_not_recommend]
impl<T: Suspect<()>> ForS<'_, Blamed<T::Derived, View<'static>>, (), u8> for T {
    fn take(&self, _rank: u8) -> Blamed<T::Derived, View<'static>> {
        Blamed::NEW
    }
}

/// Its bound is left for the compiler to follow, down to the part that cannot be printed.
impl<Derived: Print, V> NotFloat for Blamed<Derived, V> {
    type Value = V;

    fn accept(self) -> V {
        const { panic!("a value that can be printed was taken for one that cannot") }
    }
}

conversion!(
    ForP for Pointer,
    |argument| -> AddressWord { argument.address().word() },
    floats = BareFloat,
    message = "`%p` takes a pointer, a reference or a `usize`, not `{Self}`",
    label = "not an address",
    note = "for the address of this value, write `&` before it",
    note = "print an integer with `%#x`; cast a function with `as *const ()`"
);

conversion!(
    ForDump<Via> for Text<Via>,
    |argument| -> &'a [u8] { argument.view().raw() },
    floats = BareFloat,
    message = "`%D` takes bytes, not `{Self}`",
    label = "not a slice or array of `u8`",
    note = "`%D` is a hex dump, as in `printk!(\"%6D\", mac, \":\")`; print an integer with `%d`"
);

conversion!(
    ForSeparator<Via> for Text<Via>,
    |argument| -> &'a [u8] { argument.view().whole() },
    floats = BareFloat,
    message = "`%D` takes a separator string after the bytes, not `{Self}`",
    label = "not a string",
    note = "`%D` is a hex dump, as in `printk!(\"%6D\", mac, \":\")`"
);
