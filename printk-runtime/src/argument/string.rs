//! The argument types of `%s`.

use core::ops::Deref;

use printk_format::Spec;

use super::c_string::{CStrPtr, NULL_TEXT};
use super::text::{DirectText, View};
use super::via::{Direct, Optional, Through};
use crate::layout::{Unpadded, Value};
use crate::output::Output;

/// The precision of a `%s`.
#[derive(Clone, Copy)]
pub struct Limit(pub(crate) usize);

impl Limit {
    /// No precision.
    pub const NONE: Self = Self(usize::MAX);

    /// A precision written as digits.
    #[inline]
    pub fn written(precision: u32) -> Self {
        Self(precision.try_into().unwrap_or(usize::MAX))
    }

    /// A precision written as `*`.
    #[inline]
    pub fn star(precision: i32) -> Self {
        Self::written(Spec::star_precision(precision))
    }
}

/// A type that `%s` takes.
pub trait StringArgument<'a, Via> {
    /// What is kept of it until it is printed.
    type Borrowed: Shorten;

    /// Borrows it, running any `Deref` code now, before output starts.
    fn borrow_string(&'a self) -> Self::Borrowed;
}

/// A borrowed `%s` argument.
pub trait Shorten {
    /// What is printed.
    type Value: Value;
    /// What is printed if there is no width and no precision.
    type Whole: Unpadded;

    /// Applies the precision.
    fn shorten(self, limit: Limit) -> Self::Value;

    /// Takes all of it.
    fn whole(self) -> Self::Whole;
}

impl<'a, T: DirectText + ?Sized> StringArgument<'a, Direct> for T {
    type Borrowed = View<'a>;

    #[inline]
    fn borrow_string(&'a self) -> View<'a> {
        self.direct_view()
    }
}

impl<'a, T, Via> StringArgument<'a, Through<Via>> for T
where
    T: Deref<Target: StringArgument<'a, Via> + 'a> + ?Sized,
{
    type Borrowed = <T::Target as StringArgument<'a, Via>>::Borrowed;

    #[inline]
    fn borrow_string(&'a self) -> Self::Borrowed {
        (**self).borrow_string()
    }
}

impl<'a, T: StringArgument<'a, Via>, Via> StringArgument<'a, Optional<Via>> for Option<T> {
    type Borrowed = Option<T::Borrowed>;

    #[inline]
    fn borrow_string(&'a self) -> Self::Borrowed {
        self.as_ref().map(T::borrow_string)
    }
}

impl<'a> StringArgument<'a, Direct> for CStrPtr<'_> {
    type Borrowed = CStrPtr<'a>;

    #[inline]
    fn borrow_string(&'a self) -> CStrPtr<'a> {
        *self
    }
}

impl StringArgument<'_, Direct> for bool {
    type Borrowed = View<'static>;

    #[inline]
    fn borrow_string(&self) -> View<'static> {
        bool_text(*self)
    }
}

#[inline]
pub(crate) fn bool_text(value: bool) -> View<'static> {
    View::Whole(if value { b"true" } else { b"false" })
}

impl<'a> Shorten for View<'a> {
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

impl<'a> Shorten for CStrPtr<'a> {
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

/// A shortened `Option`.
#[derive(Clone, Copy)]
pub enum OrNull<V> {
    /// It was `Some`.
    Value(V),
    /// What the precision left of `(null)`.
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
