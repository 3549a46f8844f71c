//! An argument whose type is known only at run time.

use super::convert::IntoArg;
use super::scalar::{Form, Scalar, Words};
use crate::types::Direct;
use crate::types::c_string::CStrPtr;
use crate::types::text::View;

/// One argument for [`vprintk`](crate::vprintk) and its kin, made by [`Arg::from`].
#[derive(Clone, Copy, Debug)]
pub struct Arg<'a>(pub(super) Kind<'a>);

/// With this `repr` the tag needs no decoding, and a call site stores it and a [`Form`] at once.
#[repr(u8)]
#[derive(Clone, Copy, Debug)]
pub enum Kind<'a> {
    Scalar(Form, Words),
    /// A `usize` or a reference to a scalar: `%p` prints the address, and the rest the scalar.
    Addressed(Form, Words, usize),
    Address(usize),
    Text(View<'a>),
    CString(CStrPtr<'a>),
}

impl<'a> Arg<'a> {
    /// Makes an argument of any built-in type that [`printk!`](crate::printk) takes, up to 64 bits.
    ///
    /// Pass text by reference. Of other references, those to integers and characters work; for the
    /// address of anything else, pass [`core::ptr::from_ref`] of it.
    ///
    /// This is the [`From`] conversion, extended to types such as `String` that only dereference to
    /// text. The compiler infers `Via`.
    ///
    /// ```
    /// use printk_runtime::{Arg, capture, vprintk};
    ///
    /// let name = String::from("dma");
    /// let arguments = [Arg::from(&name), Arg::from(2_u8), Arg::from(None::<&str>)];
    /// assert_eq!(capture(|| vprintk("%s%u: %s", &arguments)), "dma2: (null)");
    /// ```
    #[inline]
    #[allow(
        clippy::should_implement_trait,
        reason = "`From` cannot follow `Deref`"
    )]
    pub fn from<T: IntoArg<'a, Via>, Via>(value: T) -> Self {
        Self(value.into_kind())
    }
}

#[diagnostic::do_not_recommend]
impl<'a, T: IntoArg<'a, Direct>> From<T> for Arg<'a> {
    #[inline]
    fn from(value: T) -> Self {
        Self(value.into_kind())
    }
}

impl<'a> Kind<'a> {
    #[inline]
    pub(super) fn scalar(&self) -> Option<Scalar> {
        match *self {
            Self::Scalar(form, words) | Self::Addressed(form, words, _) => {
                Some(Scalar { form, words })
            }
            _ => None,
        }
    }

    #[inline]
    pub(super) fn address(&self) -> Option<usize> {
        match *self {
            Self::Addressed(.., address) | Self::Address(address) => Some(address),
            Self::Text(text) => Some(text.raw().as_ptr().addr()),
            Self::CString(string) => Some(string.address()),
            Self::Scalar(..) => None,
        }
    }

    /// At most `limit` bytes of its text.
    pub(super) fn text(&self, limit: usize) -> Option<&'a [u8]> {
        let view = match *self {
            Self::Text(view) => view,
            Self::CString(string) => return Some(string.up_to(limit)),
            _ => self.scalar()?.text()?,
        };
        Some(view.up_to(limit))
    }

    /// Its bytes, NULs too.
    #[inline]
    pub(super) fn bytes(&self) -> Option<&'a [u8]> {
        match *self {
            Self::Text(view) => Some(view.raw()),
            _ => None,
        }
    }
}
