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

macro_rules! texts {
    ($([$($generics:tt)*] $Via:ty, for $Type:ty = |$value:ident| $view:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Text<$Via> for $Type {
            #[inline]
            fn view(&self) -> View<'_> {
                let $value = self;
                $view
            }
        }
    )*};
}

texts! {
    [] Direct, for str = |text| View::Whole(text.as_bytes());
    [] Direct, for CStr = |text| {
        // This avoids `to_bytes`, which links a panic if `core` is built with overflow checks.
        let with_nul = text.to_bytes_with_nul();
        View::Whole(with_nul.split_last().map_or(with_nul, |(_, text)| text))
    };
    [] Direct, for [u8] = |bytes| View::ToNul(bytes);
    [const N: usize] Direct, for [u8; N] = |bytes| View::ToNul(bytes);
    [T: Deref<Target: Text<Via>> + ?Sized, Via] Through<Via>, for T = |owner| (**owner).view();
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
