//! Warns of a [`Fixed`] under a `%s` that cuts or pads it as text.
//!
//! A deprecated method is the warning that the macros give elsewhere, but choosing a method needs
//! the type at once, and a closure's parameter may get its type later. So it serves only where the
//! argument is a constructor. For any other, a result that must be used is judged after inference.

#![allow(missing_docs, reason = "the module has them")]

use core::ops::Deref;

use crate::value::print::Fixed;

pub struct Constructed<'a, T>(Harmless<'a, T>);

pub struct Harmless<'a, T>(&'a T);

impl<'a, T> Constructed<'a, T> {
    #[inline]
    pub fn new(argument: &'a T) -> Self {
        Self(Harmless(argument))
    }
}

impl<'a, T> Constructed<'a, Fixed<T>> {
    #[deprecated(
        note = "`%s` takes a `Fixed` as text, so a precision cuts it, `0` pads before its sign and `+` does \
                         nothing: write `%d`, with no precision (`#[allow(deprecated)]` keeps it as it is)"
    )]
    #[inline]
    pub fn as_text(&self) -> &'a Fixed<T> {
        self.0.0
    }
}

impl<'a, T> Deref for Constructed<'a, T> {
    type Target = Harmless<'a, T>;

    #[inline]
    fn deref(&self) -> &Harmless<'a, T> {
        &self.0
    }
}

impl<'a, T> Harmless<'a, T> {
    #[inline]
    pub fn as_text(&self) -> &'a T {
        self.0
    }
}

#[must_use = "`%s` takes a `Fixed` as text, so a precision cuts it, `0` pads before its sign and `+` does \
              nothing: write `%d`, with no precision (`#[allow(unused_must_use)]` keeps it as it is)"]
#[derive(Default)]
pub struct FixedAsText;

/// `Rank` is as in `value`.
pub trait Judged<Rank> {
    type Verdict: Default;
}

#[inline]
pub fn judge<T: Judged<Rank> + ?Sized, Rank>(_argument: &T, _rank: Rank) -> T::Verdict {
    T::Verdict::default()
}

macro_rules! verdicts {
    ($([$($generics:tt)*] $Rank:ty, for $Type:ty = $Verdict:ty;)*) => {$(
        impl<$($generics)*> Judged<$Rank> for $Type {
            type Verdict = $Verdict;
        }
    )*};
}

verdicts! {
    [T: ?Sized] u8, for T = ();
    [T] i32, for Fixed<T> = FixedAsText;
    [T: Judged<i32>] i32, for &T = T::Verdict;
    [T: Judged<i32>] i32, for &mut T = T::Verdict;
    [T: Judged<i32>] i32, for Option<T> = T::Verdict;
    // A bare literal gets its type only when `Rank` does. `%s` has an error for it already.
    [] i32, for i32 = ();
    [] i32, for f64 = ();
}
