//! Suggests `%v` when a value such as an `Option`, an array or a tuple is passed to `%d`, `%i`,
//! `%u` or `%s`.
//!
//! The suggestion should appear only if `%v` can print the value, but a trait has one message for
//! all the types that lack it. So these values pass the first step of the [`check`](super::check)
//! as a [`CompositeArgument`], and the second step fails with the message that suggests `%v`.

use core::marker::PhantomData;
use core::ops::{Range, RangeInclusive};

use super::check::{ForD, ForI, ForS, ForU, NotFloat};
use crate::value::argument::integer::Integer;
use crate::value::argument::text::View;
use crate::value::inspect::Inspect;
use crate::value::print::Rounded;

/// A type that contains other values, and that a conversion which needs a `Wanted` does not accept.
///
/// No impl may cover a type that the conversion does accept. For example, an impl for arrays under
/// `%s` would stop the compiler from inferring that the literals in `[104, 105]` are `u8`.
pub trait Composite<Wanted> {}

/// The `Wanted` of the integer conversions.
pub struct AnInteger;

/// The `Wanted` of `%s`.
pub struct AString;

impl<T> Composite<AnInteger> for Option<T> {}
impl<T> Composite<AnInteger> for [T] {}
impl<T, const N: usize> Composite<AnInteger> for [T; N] {}
impl<T: Integer> Composite<AString> for Option<T> {}
impl<W, T, E> Composite<W> for Result<T, E> {}
impl<W, T> Composite<W> for Range<T> {}
impl<W, T> Composite<W> for RangeInclusive<T> {}
impl<W, A, B> Composite<W> for (A, B) {}
impl<W, A, B, C> Composite<W> for (A, B, C) {}
impl<W, T: Composite<W> + ?Sized> Composite<W> for &T {}
impl<T: Composite<AnInteger>> Composite<AnInteger> for Rounded<T> {}

/// The result of `take` for a composite `T` under the conversion `LETTER`.
///
/// `V` is a type that the conversion does accept. The rest of the expansion sees a `V`, and so
/// causes no further error.
pub struct CompositeArgument<T: ?Sized, const LETTER: char, V>(PhantomData<(V, T)>);

/// Leads the compiler from `LETTER` to the trait that holds the message for that conversion.
pub trait MessageFor<const LETTER: char> {}

impl<T, const LETTER: char, V> NotFloat for CompositeArgument<T, LETTER, V>
where
    T: MessageFor<LETTER> + ?Sized,
{
    type Value = V;

    fn accept(self) -> V {
        const { panic!("no type implements `MessageFor`") }
    }
}

macro_rules! messages {
    ($(
        $Trait:ident$(<$Rank:ty>)?, $letter:literal, $Wanted:ident as $Value:ty:
            $Message:ident = $message:tt, $note:tt;
    )*) => {$(
        /// Holds the message for one conversion. No type implements this trait.
        #[diagnostic::on_unimplemented(
            message = $message,
            label = "this contains other values",
            note = "`%v` prints the whole value, as `{{:?}}` would",
            note = $note
        )]
        pub trait $Message {}

        impl<T: $Message + ?Sized> MessageFor<$letter> for T {}

        #[diagnostic::do_not_recommend]
        impl<T, Via> $Trait<'_, CompositeArgument<T, $letter, $Value>, (Via,) $(, $Rank)?> for T
        where
            T: Composite<$Wanted> + Inspect<Via> + ?Sized,
        {
            fn take(&self $(, _rank: $Rank)?) -> CompositeArgument<T, $letter, $Value> {
                CompositeArgument(PhantomData)
            }
        }
    )*};
}

messages! {
    ForD, 'd', AnInteger as i32: FitsD = "`%d` takes an integer, not `{Self}`",
        "or pass the integer inside the value, as in `option.unwrap_or(0)`";
    ForI, 'i', AnInteger as i32: FitsI = "`%i` takes an integer, not `{Self}`",
        "or pass the integer inside the value, as in `option.unwrap_or(0)`";
    ForU, 'u', AnInteger as u32: FitsU = "`%u` takes an integer, not `{Self}`",
        "or pass the integer inside the value, as in `option.unwrap_or(0)`";
    ForS<u16>, 's', AString as View<'static>: FitsS = "`%s` takes a string, not `{Self}`",
        "`%s` takes an `Option` only if it holds text, a `bool` or a `Print` type";
}
