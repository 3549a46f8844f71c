//! An argument whose type is known only at run time.

use super::convert::IntoArg;
use super::kind::Kind;
use crate::value::argument::via::Direct;

/// One argument for [`vprintk`](crate::vprintk) and its kin, made by [`Arg::from`].
#[derive(Clone, Copy, Debug)]
pub struct Arg<'a>(pub(super) Kind<'a>);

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
