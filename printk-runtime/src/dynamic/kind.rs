//! What an argument holds.

use super::scalar::{Form, Halves, Scalar};
use crate::value::argument::c_string::CStrPtr;
use crate::value::argument::text::View;

/// With this `repr` the tag needs no decoding, and a call site stores it and a [`Form`] at once.
#[repr(u8)]
#[derive(Clone, Copy, Debug)]
pub enum Kind<'a> {
    Scalar(Form, Halves),
    /// A `usize` or a reference to a scalar: `%p` prints the address, and the rest the scalar.
    Addressed(Form, Halves, usize),
    Address(usize),
    Text(View<'a>),
    CString(CStrPtr<'a>),
}

impl<'a> Kind<'a> {
    #[inline]
    pub(super) fn of(scalar: Scalar) -> Self {
        Self::Scalar(scalar.form, scalar.halves)
    }

    /// A scalar that `%p` takes too.
    #[inline]
    pub(super) fn at(scalar: Scalar, address: usize) -> Self {
        Self::Addressed(scalar.form, scalar.halves, address)
    }

    #[inline]
    pub(super) fn scalar(&self) -> Option<Scalar> {
        match *self {
            Self::Scalar(form, halves) | Self::Addressed(form, halves, _) => {
                Some(Scalar { form, halves })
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
    #[inline]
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
