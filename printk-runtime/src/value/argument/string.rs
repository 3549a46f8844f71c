//! The argument types of `%s`.
//!
//! An argument is first borrowed through [`StringArgument`], and then cut to the precision through
//! [`Shorten`].

use core::ops::Deref;

use printk_format::Spec;

use super::c_string::{CStrPtr, NULL_TEXT};
use super::text::{Text, View};
use super::via::{Direct, Optional, Through};
use crate::engine::layout::{Unpadded, Value};
use crate::engine::output::Output;

/// The precision of a `%s`, which is the largest number of bytes to print.
#[derive(Clone, Copy)]
pub struct Limit(pub(crate) usize);

impl Limit {
    /// The limit of a directive that has no precision.
    pub const NONE: Self = Self(usize::MAX);

    /// Returns the limit for a precision that is written as digits, as in `%.4s`.
    #[inline]
    pub fn written(precision: u32) -> Self {
        Self(precision.try_into().unwrap_or(usize::MAX))
    }

    /// Returns the limit for a precision that comes from an argument, as in `%.*s`.
    #[inline]
    pub fn star(precision: i32) -> Self {
        Self::written(Spec::star_precision(precision))
    }
}

/// A type that `%s` takes. `Via` is explained at [`Direct`].
pub trait StringArgument<Via> {
    /// The borrowed form that is kept until the argument is printed.
    type Borrowed<'a>: Shorten
    where
        Self: 'a;

    /// Borrows the argument. Any `Deref` code of the user's runs now, before output starts.
    fn borrow_string(&self) -> Self::Borrowed<'_>;
}

/// A borrowed `%s` argument to which the precision has not been applied yet.
pub trait Shorten {
    /// The type that is printed after the precision has been applied.
    type Value: Value;
    /// The type that is printed if the directive has no width and no precision.
    type Whole: Unpadded;

    /// Applies the precision.
    fn shorten(self, limit: Limit) -> Self::Value;

    /// Returns the whole argument, for a directive with no width and no precision.
    fn whole(self) -> Self::Whole;
}

/// Implements [`StringArgument`] for each type. `$borrowed` converts a value to its borrowed form.
macro_rules! string_arguments {
    ($([$($generics:tt)*] $Via:ty, for $Type:ty: $Borrowed:ty = |$value:pat_param| $borrowed:expr;)*) => {$(
        impl<$($generics)*> StringArgument<$Via> for $Type {
            type Borrowed<'a> = $Borrowed where Self: 'a;

            #[inline]
            fn borrow_string(&self) -> Self::Borrowed<'_> {
                let $value = self;
                $borrowed
            }
        }
    )*};
}

// The `Option` impl calls `borrow_string` directly, because `map(T::borrow_string)` does not compile
// on Rust 1.85 to 1.90.
string_arguments! {
    [T: Text<Direct> + ?Sized] Direct, for T: View<'a> = |text| text.view();
    [] Direct, for CStrPtr<'_>: CStrPtr<'a> = |&string| string;
    [] Direct, for bool: View<'static> = |&value| bool_text(value);
    [T: StringArgument<Via>, Via] Optional<Via>, for Option<T>: Option<T::Borrowed<'a>> =
        |option| Some(option.as_ref()?.borrow_string());
    [T: Deref<Target: StringArgument<Via>> + ?Sized, Via] Through<Via>,
        for T: <T::Target as StringArgument<Via>>::Borrowed<'a> = |owner| (**owner).borrow_string();
}

#[inline]
pub(crate) fn bool_text(value: bool) -> View<'static> {
    View::Whole(if value { b"true" } else { b"false" })
}

macro_rules! shorten_to_bytes {
    ($($Type:ident),*) => {$(
        impl<'a> Shorten for $Type<'a> {
            type Value = &'a [u8];
            type Whole = &'a [u8];

            #[inline]
            fn whole(self) -> &'a [u8] {
                self.shorten(Limit::NONE)
            }

            #[inline]
            fn shorten(self, limit: Limit) -> &'a [u8] {
                self.up_to(limit.0)
            }
        }
    )*};
}

shorten_to_bytes!(View, CStrPtr);

/// An `Option` under `%s`, after the precision has been applied.
#[derive(Clone, Copy)]
pub enum OrNull<V> {
    /// The contents of a `Some`.
    Value(V),
    /// The text `(null)` for a `None`, cut to the precision.
    Null(&'static [u8]),
}

impl<T: Shorten> Shorten for Option<T> {
    type Value = OrNull<T::Value>;
    type Whole = Self::Value;

    #[inline]
    fn whole(self) -> Self::Value {
        self.shorten(Limit::NONE)
    }

    #[inline]
    fn shorten(self, limit: Limit) -> Self::Value {
        match self {
            Some(value) => OrNull::Value(value.shorten(limit)),
            None => OrNull::Null(NULL_TEXT.shorten(limit)),
        }
    }
}

impl<V: Value> Value for OrNull<V> {
    #[inline]
    fn print<O: Output>(self, spec: Spec, out: &mut O) -> usize {
        match self {
            Self::Value(value) => value.print(spec, out),
            Self::Null(text) => text.print(spec, out),
        }
    }

    #[inline]
    fn print_bare<O: Output>(self, out: &mut O) -> usize {
        match self {
            Self::Value(value) => value.print_bare(out),
            Self::Null(text) => text.print_bare(out),
        }
    }
}
