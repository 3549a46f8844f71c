//! The conversions from Rust types to an [`Arg`](super::Arg).
//!
//! The parameter `Via` keeps impls from overlapping, as [`Direct`] explains.

use core::num::{NonZero, Wrapping};
use core::ops::Deref;
use core::ptr::NonNull;

use super::kind::Kind;
use super::scalar::Scalar;
use crate::value::argument::c_string::CStrPtr;
use crate::value::argument::integer::Integer;
use crate::value::argument::pointer::Pointer;
use crate::value::argument::text::Text;
use crate::value::argument::via::{Direct, Optional, Through};

/// A type that `Arg::from` accepts.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be an `Arg`",
    label = "not an integer of up to 64 bits, a character, a pointer or borrowed text",
    note = "floating point is not supported: first format `Rounded(value, 2)` or a `Fixed` with `snprintk!` and `%d`",
    note = "pass an owned string by reference, and the address of a struct as `core::ptr::from_ref(value)`"
)]
pub trait IntoArg<'a, Via> {
    /// Converts the value to the contents of an `Arg`.
    fn into_kind(self) -> Kind<'a>;
}

/// A type `T` for which `Arg::from` accepts a `&T`.
pub trait BorrowedArg<Via> {
    /// Converts the reference to the contents of an `Arg`.
    fn borrow_kind(&self) -> Kind<'_>;
}

macro_rules! by_value {
    ($([$($generics:tt)*] $Via:ty, for $Type:ty = |$value:ident| $kind:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'a, $($generics)*> IntoArg<'a, $Via> for $Type {
            #[inline]
            fn into_kind(self) -> Kind<'a> {
                let $value = self;
                $kind
            }
        }
    )*};
}

macro_rules! by_reference {
    ($([$($generics:tt)*] $Via:ty, for $Type:ty = |$value:ident| $kind:expr;)*) => {$(
        impl<$($generics)*> BorrowedArg<$Via> for $Type {
            #[inline]
            fn borrow_kind(&self) -> Kind<'_> {
                let $value = self;
                $kind
            }
        }
    )*};
}

/// Lets `Arg::from` accept each type by value and by reference. A reference also records its
/// address, because the format may print it with `%p`.
macro_rules! scalars {
    ($($generics:tt for $($Type:ty),* = |$value:ident| $kind:expr;)*) => {$($(
        by_value! { $generics Direct, for $Type = |$value| $kind; }
        by_reference! {
            $generics Direct, for $Type = |reference| {
                let (kind, address) = (IntoArg::<Direct>::into_kind(*reference), Pointer::address(&reference));
                kind.scalar().map_or(kind, |scalar| Kind::at(scalar, address))
            };
        }
    )*)*};
}

scalars! {
    [] for i8, i16, i32, i64, isize, u8, u16, u32, u64 = |value| Kind::of(Scalar::integer(value.word()));
    [] for usize = |value| Kind::at(Scalar::integer(value.word()), value);
    [] for NonZero<i8>, NonZero<i16>, NonZero<i32>, NonZero<i64>, NonZero<isize> = |value| value.get().into_kind();
    [] for NonZero<u8>, NonZero<u16>, NonZero<u32>, NonZero<u64>, NonZero<usize> = |value| value.get().into_kind();
    [] for bool = |value| Kind::of(Scalar::bool(value));
    [] for char = |value| Kind::of(Scalar::char(value));
    [T: IntoArg<'static, Direct> + Copy] for Wrapping<T> = |value| value.0.into_kind();
}

by_value! {
    [T: ?Sized] Direct, for *const T = |pointer| Kind::Address(pointer.address());
    [T: ?Sized] Direct, for *mut T = |pointer| Kind::Address(pointer.address());
    [T: ?Sized] Direct, for NonNull<T> = |pointer| Kind::Address(pointer.address());
    [] Direct, for CStrPtr<'a> = |string| Kind::CString(string);
    [T: BorrowedArg<Via> + ?Sized, Via] Via, for &'a T = |reference| T::borrow_kind(reference);
    [T: BorrowedArg<Via> + ?Sized, Via] Via, for &'a mut T = |reference| T::borrow_kind(reference);
    [T: IntoArg<'a, Via>, Via] Via, for Option<T> = |option| option.map_or(Kind::CString(CStrPtr::NULL), T::into_kind);
}

by_reference! {
    [] Direct, for CStrPtr<'_> = |string| Kind::CString(*string);
    [T: Text<Direct> + ?Sized] Direct, for T = |text| Kind::Text(text.view());
    [T: BorrowedArg<Via>, Via] Optional<Via>, for Option<T> = |option| option.as_ref().into_kind();
    [T: Deref<Target: BorrowedArg<Via>> + ?Sized, Via] Through<Via>, for T = |owner| (**owner).borrow_kind();
}
