//! [`Text`], the trait of the types that hold text or bytes, and [`View`], their borrowed form.

use core::ffi::CStr;
use core::ops::Deref;

use super::via::{Direct, Through};

/// The bound for an argument that is text: a `str`, a `CStr`, a byte slice or array, or any type
/// that dereferences to one of those.
///
/// A byte slice or array ends at its first NUL, like an array in C, except in a hex dump with `%D`.
/// A `str` is printed in full, even if it contains a NUL.
///
/// The compiler infers the parameter `Via`. You cannot implement this trait. To print a type of
/// your own, implement [`Print`](crate::Print).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not text",
    label = "expected a string or bytes",
    note = "text is a `&str`, a `&CStr`, a byte slice or array, or a type that dereferences to \
            one of those"
)]
pub trait Text<Via> {
    #[doc(hidden)]
    fn view(&self) -> View<'_>;
}

/// A type that is [`Text`] without dereferencing.
pub trait DirectText {
    /// Borrows the bytes.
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
        // This avoids `to_bytes`, which links a panic if `core` is built with overflow checks.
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

/// The borrowed bytes of a [`Text`], and the rule for where the text ends.
#[derive(Clone, Copy, Debug)]
pub enum View<'a> {
    /// All the bytes are text.
    Whole(&'a [u8]),
    /// The text ends at the first NUL, if there is one.
    ToNul(&'a [u8]),
}

impl<'a> View<'a> {
    /// Returns every byte, including any NUL and the bytes after it.
    #[inline]
    pub(crate) fn all_bytes(self) -> &'a [u8] {
        let (Self::Whole(bytes) | Self::ToNul(bytes)) = self;
        bytes
    }

    /// Returns the text, up to its end.
    #[inline]
    pub(crate) fn text(self) -> &'a [u8] {
        self.up_to(usize::MAX)
    }

    /// Returns the text, shortened to at most `limit` bytes.
    #[inline]
    pub(crate) fn up_to(self, limit: usize) -> &'a [u8] {
        let bytes = self.all_bytes().get(..limit).unwrap_or(self.all_bytes());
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
