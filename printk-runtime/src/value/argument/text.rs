//! The types that hold text or bytes.

use core::ffi::CStr;
use core::ops::Deref;

use super::via::{Direct, Through};

/// Text: a `str`, a `CStr`, a byte slice or array, or anything that dereferences to one.
///
/// Bytes end at their first NUL, like a C array. A `str` is taken whole.
///
/// The compiler infers `Via`. The trait cannot be implemented: see [`Print`](crate::Print).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not text",
    label = "expected a string or bytes",
    note = "text is a `&str`, a `&CStr`, a byte slice or array, or what dereferences to one"
)]
pub trait Text<Via> {
    #[doc(hidden)]
    fn view(&self) -> View<'_>;
}

/// A type that is [`Text`] without dereferencing.
pub trait DirectText {
    /// Its bytes.
    fn direct_view(&self) -> View<'_>;
}

#[diagnostic::do_not_recommend]
impl<T: DirectText + ?Sized> Text<Direct> for T {
    #[inline]
    fn view(&self) -> View<'_> {
        self.direct_view()
    }
}

#[diagnostic::do_not_recommend]
impl<T: Deref<Target: Text<Via>> + ?Sized, Via> Text<Through<Via>> for T {
    #[inline]
    fn view(&self) -> View<'_> {
        (**self).view()
    }
}

impl DirectText for str {
    #[inline]
    fn direct_view(&self) -> View<'_> {
        View::Whole(self.as_bytes())
    }
}

impl DirectText for CStr {
    #[inline]
    fn direct_view(&self) -> View<'_> {
        // Not `to_bytes`, which can panic where `core` is built with overflow checks.
        let with_nul = self.to_bytes_with_nul();
        View::Whole(with_nul.split_last().map_or(with_nul, |(_, text)| text))
    }
}

impl DirectText for [u8] {
    #[inline]
    fn direct_view(&self) -> View<'_> {
        View::ToNul(self)
    }
}

impl<const N: usize> DirectText for [u8; N] {
    #[inline]
    fn direct_view(&self) -> View<'_> {
        View::ToNul(self)
    }
}

/// The bytes of some [`Text`].
#[derive(Clone, Copy, Debug)]
pub enum View<'a> {
    /// All of them are text.
    Whole(&'a [u8]),
    /// Those before the first NUL are text.
    ToNul(&'a [u8]),
}

impl<'a> View<'a> {
    /// Every byte, NULs too.
    #[inline]
    pub(crate) fn raw(self) -> &'a [u8] {
        let (Self::Whole(bytes) | Self::ToNul(bytes)) = self;
        bytes
    }

    /// The text.
    #[inline]
    pub(crate) fn whole(self) -> &'a [u8] {
        self.up_to(usize::MAX)
    }

    /// At most `limit` bytes of the text.
    #[inline]
    pub(crate) fn up_to(self, limit: usize) -> &'a [u8] {
        let bytes = self.raw().get(..limit).unwrap_or(self.raw());
        match self {
            Self::Whole(_) => bytes,
            Self::ToNul(_) => before_nul(bytes),
        }
    }
}

#[inline(never)]
fn before_nul(bytes: &[u8]) -> &[u8] {
    bytes.split(|&byte| byte == 0).next().unwrap_or(bytes)
}
