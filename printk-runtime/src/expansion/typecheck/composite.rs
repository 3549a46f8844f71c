//! Recommends `%v` where it would work: for a value with parts, under `%d`, `%i`, `%u` or `%s`.
//!
//! A trait has one wording for all the types that lack it. So such a value gets through its
//! conversion's trait, as a float does, to be refused by the next with other words.

use core::marker::PhantomData;
use core::ops::{Range, RangeInclusive};

use super::check::{ForD, ForI, ForS, ForU, NotFloat};
use crate::value::argument::integer::Integer;
use crate::value::argument::text::View;
use crate::value::inspect::Inspect;

/// A type with parts, which is no `Wanted`. It must not overlap with what is, or an array of bare
/// literals would be taken for `i32`s.
pub trait Composite<Wanted> {}

/// What the integer conversions want.
pub struct AnInteger;

/// What `%s` wants.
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

/// A `T` that is refused under the conversion `LETTER`. It stands for a `V`, so that no other error follows.
pub struct Misplaced<T: ?Sized, const LETTER: char, V>(PhantomData<(V, T)>);

/// Leads the compiler to the trait that has the words for `LETTER`.
pub trait Under<const LETTER: char> {}

impl<T: Under<LETTER> + ?Sized, const LETTER: char, V> NotFloat for Misplaced<T, LETTER, V> {
    type Value = V;

    fn accept(self) -> V {
        const { panic!("no type is `Under` any letter") }
    }
}

macro_rules! refusals {
    ($(
        $Trait:ident$(<$Rank:ty>)?, $letter:literal, $Wanted:ident as $Value:ty: $Refusal:ident = $message:tt, $note:tt;
    )*) => {$(
        /// No type has it.
        #[diagnostic::on_unimplemented(
            message = $message,
            label = "this has parts",
            note = "`%v` prints it whole, as `{{:?}}` would",
            note = $note
        )]
        pub trait $Refusal {}

        impl<T: $Refusal + ?Sized> Under<$letter> for T {}

        #[diagnostic::do_not_recommend]
        impl<T, Via> $Trait<'_, Misplaced<T, $letter, $Value>, (Via,) $(, $Rank)?> for T
        where
            T: Composite<$Wanted> + Inspect<Via> + ?Sized,
        {
            fn take(&self $(, _rank: $Rank)?) -> Misplaced<T, $letter, $Value> {
                Misplaced(PhantomData)
            }
        }
    )*};
}

refusals! {
    ForD, 'd', AnInteger as i32: UnderD = "`%d` takes an integer, not `{Self}`",
        "or pass the integer in it, as in `option.unwrap_or(0)`";
    ForI, 'i', AnInteger as i32: UnderI = "`%i` takes an integer, not `{Self}`",
        "or pass the integer in it, as in `option.unwrap_or(0)`";
    ForU, 'u', AnInteger as u32: UnderU = "`%u` takes an integer, not `{Self}`",
        "or pass the integer in it, as in `option.unwrap_or(0)`";
    ForS<u16>, 's', AString as View<'static>: UnderS = "`%s` takes a string, not `{Self}`",
        "`%s` takes an `Option` only of text, a `bool` or a `Print` type";
}
