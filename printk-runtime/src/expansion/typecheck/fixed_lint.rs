//! Warns when `%s` would truncate or pad a [`Fixed`] or a [`Rounded`] as if it were text.
//!
//! For example, `%6.2s` prints `Rounded(21.5, 2)` as `21`, because the precision of `%s` is a
//! maximum length. A macro cannot emit a warning on stable Rust, and it cannot see types. So it
//! emits code that triggers one of the compiler's own lints for just these two types:
//!
//! - If the argument is written as `Fixed(..)` or `Rounded(..)`, the expansion calls
//!   the method of [`AsText`] on it. These two types hide that method with a deprecated one. The
//!   macros' other warnings use the lint `deprecated` too.
//! - If the argument is written in any other way, its type may not be known yet, as with a
//!   closure's parameter, and a method call would not compile. For such an argument the expansion
//!   discards the result of [`warn_if_fraction`], which is `#[must_use]` for these types, and for a
//!   reference to them or an `Option` of them.

use crate::value::print::{Fixed, Rounded};

/// Provides the method without a warning, for a user's own type named `Fixed` or `Rounded`.
pub trait AsText {
    /// Returns `self`.
    #[doc(hidden)]
    #[inline]
    fn __printk_as_text(&self) -> &Self {
        self
    }
}

impl<T> AsText for T {}

macro_rules! deprecate_as_text {
    ($($Fraction:ident),*) => {$(
        #[doc(hidden)]
        impl<T> $Fraction<T> {
            #[deprecated = "`%s` treats a fraction as text, so a precision truncates it, `0` pads \
                            before its sign and `+` does nothing: write `%d`, with no precision, \
                            or add `#[allow(deprecated)]`"]
            #[inline]
            pub fn __printk_as_text(&self) -> &Self {
                self
            }
        }
    )*};
}

deprecate_as_text!(Fixed, Rounded);

/// Causes a warning when the expansion discards it.
#[must_use = "`%s` treats a fraction as text, so a precision truncates it, `0` pads before its \
              sign and `+` does nothing: write `%d`, with no precision, or add \
              `#[allow(unused_must_use)]`"]
#[derive(Default)]
pub struct FractionAsText;

/// Chooses the return type of [`warn_if_fraction`]. [`value`](super::value) explains `Rank`.
pub trait TextLint<Rank> {
    /// A `#[must_use]` type if there should be a warning, and otherwise `()`.
    type Warning: Default;
}

/// Returns a `#[must_use]` value if the argument is a `Fixed` or a `Rounded`.
#[inline]
pub fn warn_if_fraction<T: TextLint<Rank> + ?Sized, Rank>(
    _argument: &T,
    _rank: Rank,
) -> T::Warning {
    T::Warning::default()
}

macro_rules! text_lints {
    ($([$($generics:tt)*] $Rank:ty, for $Type:ty = $Warning:ty;)*) => {$(
        impl<$($generics)*> TextLint<$Rank> for $Type {
            type Warning = $Warning;
        }
    )*};
}

// Each line starts with the impl's rank. If two impls apply, the rank's literal `0` defaults to `i32`,
// so an `i32` line wins over the `u8` line, which is the default.
text_lints! {
    [T: ?Sized] u8, for T = ();
    [T] i32, for Fixed<T> = FractionAsText;
    [T] i32, for Rounded<T> = FractionAsText;
    [T: TextLint<i32>] i32, for &T = T::Warning;
    [T: TextLint<i32>] i32, for &mut T = T::Warning;
    [T: TextLint<i32>] i32, for Option<T> = T::Warning;
    // If the argument is a literal such as `1` or `1.0`, it and the rank get their default types at
    // the same moment, so the `u8` impl cannot apply. Without these two impls, an error about
    // `TextLint` would follow the real error, which says that `%s` takes a string.
    [] i32, for i32 = ();
    [] i32, for f64 = ();
}
