//! The contents of an [`Arg`](super::Arg), and what each conversion can read from those contents.

use super::scalar::{Form, Halves, Scalar};
use crate::value::argument::c_string::CStrPtr;
use crate::value::argument::text::View;

/// The value in an [`Arg`](super::Arg).
///
/// `repr(u8)` keeps the tag in a byte of its own, right before the [`Form`]. Reading the tag then
/// needs no decoding, and the caller can write both bytes with one store.
#[repr(u8)]
#[derive(Clone, Copy, Debug)]
pub enum Kind<'a> {
    /// An integer, a `bool` or a `char`.
    Scalar(Form, Halves),
    /// A `usize`, or a reference to a scalar. `%p` prints the address, and every other conversion
    /// prints the scalar.
    Addressed(Form, Halves, usize),
    /// A raw pointer or a `NonNull`.
    Address(usize),
    /// Text or bytes of a known length.
    Text(View<'a>),
    /// A C string, which may be null.
    CString(CStrPtr<'a>),
}

impl<'a> Kind<'a> {
    #[inline]
    pub(super) fn of(scalar: Scalar) -> Self {
        Self::Scalar(scalar.form, scalar.halves)
    }

    /// Returns a scalar that `%p` accepts too, and prints as `address`.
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

    /// Returns the address that `%p` prints, or `None` if `%p` does not accept the argument.
    #[inline]
    pub(super) fn address(&self) -> Option<usize> {
        match *self {
            Self::Addressed(.., address) | Self::Address(address) => Some(address),
            Self::Text(text) => Some(text.all_bytes().as_ptr().addr()),
            Self::CString(string) => Some(string.address()),
            Self::Scalar(..) => None,
        }
    }

    /// Returns up to `limit` bytes of text for `%s`, or `None` if `%s` does not accept the
    /// argument.
    #[inline]
    pub(super) fn text(&self, limit: usize) -> Option<&'a [u8]> {
        let view = match *self {
            Self::Text(view) => view,
            Self::CString(string) => return Some(string.up_to(limit)),
            _ => self.scalar()?.text()?,
        };
        Some(view.up_to(limit))
    }

    /// Returns the bytes for `%D`, including any NULs, or `None` if `%D` does not accept the
    /// argument.
    #[inline]
    pub(super) fn bytes(&self) -> Option<&'a [u8]> {
        match *self {
            Self::Text(view) => Some(view.all_bytes()),
            _ => None,
        }
    }
}
