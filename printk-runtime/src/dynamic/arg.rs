//! An argument whose type is known only at run time.

use core::{fmt, ptr};

use super::convert::{IntoArg, Scalar};
use crate::types::Direct;
use crate::types::c_string::CStrPtr;
use crate::types::scalar::Integer;
use crate::types::string::bool_text;
use crate::types::text::View;
use crate::types::word::Word;

/// One argument for [`vprintk`](crate::vprintk) and its kin, made by [`Arg::from`].
#[derive(Clone, Copy, Debug)]
pub struct Arg<'a>(pub(super) Kind<'a>);

/// Each variant holds only what it needs, so that a call site stores no more than that.
#[derive(Clone, Copy, Debug)]
pub enum Kind<'a> {
    I32(i32),
    U32(u32),
    I64(i64),
    U64(u64),
    /// A `usize`: an integer, and an address too.
    Size(usize),
    Bool(bool),
    Char(char),
    Address(usize),
    Text(View<'a>),
    CString(CStrPtr<'a>),
    /// `%p` prints the reference, and any other conversion what it refers to.
    Reference(&'a dyn Scalar),
}

impl fmt::Debug for dyn Scalar + '_ {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.kind().fmt(formatter)
    }
}

/// An integer argument, widened.
#[derive(Clone, Copy)]
pub(super) struct Wide {
    /// Sign-extended.
    pub bits: u64,
    pub is_negative: bool,
    pub has_64_bits: bool,
}

impl Wide {
    #[inline]
    pub fn new<W: Word<Long: Into<u64>>>(word: W) -> Self {
        Self {
            bits: word.long_bits().into(),
            is_negative: word.is_negative(),
            has_64_bits: size_of::<W>() == size_of::<u64>(),
        }
    }

    #[inline]
    pub fn magnitude(self) -> u64 {
        if self.is_negative {
            self.bits.wrapping_neg()
        } else {
            self.bits
        }
    }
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

    /// What it refers to, if it is a reference to a scalar.
    #[inline]
    pub(super) fn dereferenced(self) -> Kind<'a> {
        match self.0 {
            Kind::Reference(scalar) => scalar.kind(),
            kind => kind,
        }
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
    pub(super) fn integer(self) -> Option<Wide> {
        Some(match self {
            Self::I32(value) => Wide::new(value),
            Self::U32(value) => Wide::new(value),
            Self::I64(value) => Wide::new(value),
            Self::U64(value) => Wide::new(value),
            Self::Size(value) => Wide::new(value.word()),
            Self::Bool(value) => Wide::new(value.word()),
            _ => return None,
        })
    }

    pub(super) fn address(self) -> Option<usize> {
        match self {
            Self::Size(address) | Self::Address(address) => Some(address),
            Self::Text(text) => Some(text.raw().as_ptr().addr()),
            Self::CString(string) => Some(string.address()),
            Self::Reference(scalar) => Some(ptr::from_ref(scalar).addr()),
            _ => None,
        }
    }

    /// At most `limit` bytes of its text.
    pub(super) fn text(self, limit: usize) -> Option<&'a [u8]> {
        let view = match self {
            Self::Text(view) => view,
            Self::Bool(value) => bool_text(value),
            Self::CString(string) => return Some(string.up_to(limit)),
            _ => return None,
        };
        Some(view.up_to(limit))
    }

    /// Its bytes, NULs too.
    pub(super) fn bytes(self) -> Option<&'a [u8]> {
        match self {
            Self::Text(view) => Some(view.raw()),
            _ => None,
        }
    }
}
