//! Checks the type of each argument, and holds the text of the resulting compile errors.
//!
//! The expansion passes each argument through two steps. For `%d`, they are
//! `NotFloat::accept(ForD::take(&argument))`.
//!
//! 1. `take` belongs to a trait that is named after the conversion. The compiler takes its error
//!    message from the trait that is missing, so each conversion needs a trait of its own.
//! 2. A trait has only one message, but a float deserves a message of its own. So `take` also
//!    succeeds for a float, and returns [`FloatArgument`] instead of [`Accepted`]. `accept` then
//!    fails, with the message for floats.
//!
//! Every other wrong type gets the conversion's one message. Its notes give the advice for each
//! common mistake, and each note starts with the case that it is for.
//!
//! The messages name only the conversion, as in `%d`, and not the whole directive, as in `%08d`.
//! Quoting the directive would put a `#[diagnostic]` attribute into the user's code, where the
//! user's own `mod diagnostic` or `no_implicit_prelude` would stop it from compiling.

use super::float::HasFloat;
use crate::engine::layout::Word;
use crate::value::argument::integer::{AddressWord, Character, Integer};
use crate::value::argument::pointer::Pointer;
use crate::value::argument::string::StringArgument;
use crate::value::argument::text::Text;
use crate::value::inspect::{EachInteger, HoldsIntegers};
use crate::value::print::Number;

/// Helps a type error to underline the whole argument.
///
/// The compiler underlines the inferred type `_` in the expansion, but a single token can carry
/// only one span. So the macro spells that type as `<&_ as Referent>::Type<>`, and gives the first
/// `<` and the last `>` the spans of the argument's first and last tokens.
pub trait Referent {
    /// The type behind the reference.
    type Type: ?Sized;
}

impl<T: ?Sized> Referent for &T {
    type Type = T;
}

/// The result of `take` for an argument of the right type. It holds the converted argument.
pub struct Accepted<V>(pub(super) V);

/// The result of `take` for a float, or for a value that contains a float.
pub struct FloatArgument;

/// The second step of the check. [`FloatArgument`] lacks this trait, and so gets this message.
#[diagnostic::on_unimplemented(
    message = "floating point is not supported",
    label = "this is a float, or contains one",
    note = "to print a float, wrap it in `Rounded` with a number of decimals: \
            `printk!(\"%d V\", Rounded(volts, 2))`",
    note = "wrap an array, a slice, an `Option` or a tuple of floats in the same way, and use `%v`",
    note = "in a type that derives `Print`, put `#[print(decimals = 2)]` on the field or the type; \
            on the type, the attribute covers only the fields whose declaration names `f32` or \
            `f64`, and not an alias",
    note = "the wrapper is explicit because the FPU may be off in an interrupt or fault handler; \
            there, print a scaled integer: `Fixed(millivolts, 3)`"
)]
pub trait NotFloat {
    /// The converted argument, which the emitter takes.
    type Value;

    /// Returns the converted argument.
    fn accept(self) -> Self::Value;
}

#[diagnostic::do_not_recommend]
impl<V> NotFloat for Accepted<V> {
    type Value = V;

    #[inline]
    fn accept(self) -> V {
        self.0
    }
}

/// Declares the trait of one conversion.
///
/// - `$Bound` is the trait of the types that the conversion accepts, and `$body` converts them.
///   `Via` is explained at [`Direct`](crate::value::argument::via::Direct).
/// - `floats` says which types get the error for floats. `HasFloat<Path>` finds a float anywhere in
///   the value, and the compiler infers `Path`. `HasFloat<()>` matches only the float itself. Use
///   `HasFloat<()>` where the deeper search could also match a valid argument: `&1.0` is a valid
///   pointer for `%p`, and an empty `[]` for `%D` could be an array of floats.
/// - The remaining tokens are the text of the error for all other types.
macro_rules! conversion {
    (
        $Trait:ident$(<$Via:ident>)? for $Bound:path,
        |$argument:ident| -> $Value:ty $body:block,
        floats = $(for<$Path:ident>)? HasFloat<$FloatPath:ty>,
        $($wording:tt)*
    ) => {
        /// The first step of the check for one conversion. `Outcome` is [`Accepted`] or a marker.
        #[diagnostic::on_unimplemented($($wording)*)]
        pub trait $Trait<'a, Outcome, Via> {
            /// Converts the argument.
            fn take(&'a self) -> Outcome;
        }

        #[diagnostic::do_not_recommend]
        impl<'a, T: $Bound + ?Sized + 'a, $($Via)?> $Trait<'a, Accepted<$Value>, ($($Via,)?)> for T {
            #[inline]
            fn take(&'a self) -> Accepted<$Value> {
                let $argument = self;
                Accepted($body)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: HasFloat<$FloatPath> + ?Sized, $($Path)?> $Trait<'_, FloatArgument, $FloatPath> for T {
            fn take(&self) -> FloatArgument {
                FloatArgument
            }
        }
    };
}

macro_rules! integer_conversions {
    ($(
        $Trait:ident for $Bound:ident -> $Value:ident by $method:ident: $message:tt $(, $note:tt)?;
    )*) => {$(
        conversion!(
            $Trait for $Bound,
            |argument| -> T::$Value { argument.$method() },
            floats = for<Path> HasFloat<Path>,
            message = $message,
            label = "not an integer",
            $(note = $note,)?
            note = "for text or a `Print` type use `%s`, for a `char` use `%c`, and for a pointer \
                    use `%p`",
            note = "for an `Option`, a `Result`, a list or a tuple use `%v`, and for bytes in hex \
                    use `%02x`",
            note = "if the value holds an integer, pass that integer: `atomic.load(Relaxed)`, \
                    `option.unwrap_or(0)`, `*guard`, `variant as u32`",
            note = "for a fraction use `%d`, with one float as in `Rounded(21.5, 2)`, or with one \
                    scaled integer as in `Fixed(2150, 2)`"
        );
    )*};
}

integer_conversions! {
    ForD for Number -> Widened by widened: "`%d` takes an integer, not `{Self}`";
    ForI for Number -> Widened by widened: "`%i` takes an integer, not `{Self}`";
    ForPreciseD for Integer -> Word by word:
        "with a precision, `%d` takes an integer, not `{Self}`",
        "a `Fixed` or a `Rounded` has its own number of decimals, so leave the precision out: \
         `printk!(\"%6d\", Rounded(volts, 2))`";
    ForPreciseI for Integer -> Word by word:
        "with a precision, `%i` takes an integer, not `{Self}`",
        "a `Fixed` or a `Rounded` has its own number of decimals, so leave the precision out: \
         `printk!(\"%6i\", Rounded(volts, 2))`";
    ForU for Integer -> Word by word: "`%u` takes an integer, not `{Self}`";
    ForO for Integer -> Word by word: "`%o` takes an integer, not `{Self}`";
    ForY for Integer -> Word by word: "`%y` takes an integer, not `{Self}`";
    ForB for Integer -> Word by word: "`%b` takes an integer, not `{Self}`";
}

/// Declares the traits of `%x` and `%X`, which also accept lists and options of integers.
macro_rules! hex_conversions {
    ($($Trait:ident: $message:tt;)*) => {$(
        conversion!(
            $Trait for Integer,
            |argument| -> T::Word { argument.word() },
            floats = for<Path> HasFloat<Path>,
            message = $message,
            label = "not an integer",
            note = "an array, a slice or an `Option` of integers works too, and so does a type \
                    that dereferences to one of those",
            note = "for the bytes of a string pass `text.as_bytes()`, and print a pointer with `%p`",
            note = "if the value holds an integer, pass that integer: `atomic.load(Relaxed)`, \
                    `*guard`, `variant as u32`"
        );

        #[diagnostic::do_not_recommend]
        impl<'a, T, Via> $Trait<'a, Accepted<EachInteger<T::Borrowed<'a>>>, (Via,)> for T
        where
            T: HoldsIntegers<Via> + ?Sized + 'a,
        {
            #[inline]
            fn take(&'a self) -> Accepted<EachInteger<T::Borrowed<'a>>> {
                Accepted(EachInteger::new(self.borrow_integers()))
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
    floats = for<Path> HasFloat<Path>,
    message = "a `*` width or precision takes an integer, not `{Self}`",
    label = "not an integer",
    note = "the argument for each `*` comes before the value, as in `printk!(\"%*s\", 8, name)`"
);

conversion!(
    ForC for Character,
    |argument| -> T::Value { argument.character() },
    floats = for<Path> HasFloat<Path>,
    message = "`%c` takes a `char` or an integer, not `{Self}`",
    label = "not a character",
    note = "print a string with `%s`"
);

conversion!(
    ForS<Via> for StringArgument<Via>,
    |argument| -> T::Borrowed<'a> { argument.borrow_string() },
    floats = HasFloat<()>,
    message = "`%s` takes a string, not `{Self}`",
    label = "not a string",
    note = "for an integer use `%d`, for a `char` use `%c`, and for an `Option`, a `Result`, a list \
            or a tuple use `%v`; wrap a raw C string in `CStrPtr`",
    note = "for a fraction use `%d`, with one float as in `Rounded(21.5, 2)`, or with one scaled \
            integer as in `Fixed(2150, 2)`",
    note = "for any other type, derive or implement `Print`, or wrap the value in `AsDisplay` or \
            `AsDebug`",
    note = "if the type already derives `Print`, one of its type parameters cannot be printed"
);

conversion!(
    ForP for Pointer,
    |argument| -> AddressWord { argument.address().word() },
    floats = HasFloat<()>,
    message = "`%p` takes a pointer, a reference or a `usize`, not `{Self}`",
    label = "not an address",
    note = "for the address of this value, write `&` before it",
    note = "print an integer with `%#x`; cast a function with `as *const ()`"
);

conversion!(
    ForDump<Via> for Text<Via>,
    |argument| -> &'a [u8] { argument.view().all_bytes() },
    floats = HasFloat<()>,
    message = "`%D` takes bytes, not `{Self}`",
    label = "not a slice or array of `u8`",
    note = "`%D` is a hex dump, as in `printk!(\"%6D\", mac, \":\")`; print an integer with `%d`"
);

conversion!(
    ForSeparator<Via> for Text<Via>,
    |argument| -> &'a [u8] { argument.view().text() },
    floats = HasFloat<()>,
    message = "`%D` takes a separator string after the bytes, not `{Self}`",
    label = "not a string",
    note = "`%D` is a hex dump, as in `printk!(\"%6D\", mac, \":\")`"
);
