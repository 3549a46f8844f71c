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

/// An integer of up to 64 bits, a `bool` or a `char`.
pub trait ToScalar {
    /// Converts the value to the contents of an `Arg`.
    fn kind(&self) -> Kind<'static>;
}

/// A type `T` for which `Arg::from` accepts a `&T`.
pub trait BorrowedArg<Via> {
    /// Converts the reference to the contents of an `Arg`.
    fn borrow_kind(&self) -> Kind<'_>;
}

/// Lets `Arg::from` accept each type by value and by reference. A reference also records its
/// address, because the format may print it with `%p`.
macro_rules! scalars {
    ($($([$($generics:tt)*])? for $Type:ty = |$value:pat_param| $kind:expr;)*) => {$(
        impl<$($($generics)*)?> ToScalar for $Type {
            #[inline]
            fn kind(&self) -> Kind<'static> {
                let $value = self;
                $kind
            }
        }

        #[diagnostic::do_not_recommend]
        impl<'a, $($($generics)*)?> IntoArg<'a, Direct> for $Type {
            #[inline]
            fn into_kind(self) -> Kind<'a> {
                self.kind()
            }
        }

        impl<$($($generics)*)?> BorrowedArg<Direct> for $Type {
            #[inline]
            fn borrow_kind(&self) -> Kind<'_> {
                let (kind, address) = (self.kind(), Pointer::address(&self));
                kind.scalar().map_or(kind, |scalar| Kind::at(scalar, address))
            }
        }
    )*};
}

macro_rules! integers {
    ($($($Type:ty),* = |$value:pat_param| $kind:expr;)*) => {$($(
        scalars! {
            for $Type = |$value| $kind;
            for NonZero<$Type> = |value| value.get().kind();
        }
    )*)*};
}

integers! {
    i8, i16, i32, i64, isize, u8, u16, u32, u64 = |value| Kind::of(Scalar::integer(value.word()));
    usize = |&value| Kind::at(Scalar::integer(value.word()), value);
}

scalars! {
    for bool = |&value| Kind::of(Scalar::bool(value));
    for char = |&value| Kind::of(Scalar::char(value));
    [T: ToScalar] for Wrapping<T> = |value| value.0.kind();
}

macro_rules! pointers {
    ($($Pointer:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'a, T: ?Sized> IntoArg<'a, Direct> for $Pointer {
            #[inline]
            fn into_kind(self) -> Kind<'a> {
                Kind::Address(self.address())
            }
        }
    )*};
}

pointers!(*const T, *mut T, NonNull<T>);

macro_rules! references {
    ($($Reference:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'a, T: BorrowedArg<Via> + ?Sized, Via> IntoArg<'a, Via> for $Reference {
            #[inline]
            fn into_kind(self) -> Kind<'a> {
                T::borrow_kind(self)
            }
        }
    )*};
}

references!(&'a T, &'a mut T);

#[diagnostic::do_not_recommend]
impl<'a> IntoArg<'a, Direct> for CStrPtr<'a> {
    #[inline]
    fn into_kind(self) -> Kind<'a> {
        Kind::CString(self)
    }
}

#[diagnostic::do_not_recommend]
impl<'a, T: IntoArg<'a, Via>, Via> IntoArg<'a, Via> for Option<T> {
    #[inline]
    fn into_kind(self) -> Kind<'a> {
        self.map_or(Kind::CString(CStrPtr::NULL), T::into_kind)
    }
}

impl BorrowedArg<Direct> for CStrPtr<'_> {
    #[inline]
    fn borrow_kind(&self) -> Kind<'_> {
        Kind::CString(*self)
    }
}

impl<T: Text<Direct> + ?Sized> BorrowedArg<Direct> for T {
    #[inline]
    fn borrow_kind(&self) -> Kind<'_> {
        Kind::Text(self.view())
    }
}

impl<T: BorrowedArg<Via>, Via> BorrowedArg<Optional<Via>> for Option<T> {
    #[inline]
    fn borrow_kind(&self) -> Kind<'_> {
        self.as_ref().into_kind()
    }
}

impl<T: Deref<Target: BorrowedArg<Via>> + ?Sized, Via> BorrowedArg<Through<Via>> for T {
    #[inline]
    fn borrow_kind(&self) -> Kind<'_> {
        (**self).borrow_kind()
    }
}
