//! [`Arg`], the argument of a format that is known only at run time.

use super::convert::IntoArg;
use super::kind::Kind;
use crate::value::argument::via::Direct;

/// One argument for a format that is known only at run time. Create it with [`Arg::from`].
///
/// [`vprintk`](crate::vprintk), [`vsnprintk`](crate::vsnprintk), [`vfprintk`](crate::vfprintk) and
/// [`check_format`](crate::check_format) each take a slice of these.
///
/// `Arg::from` accepts the same types as the macros, with these differences:
///
/// | Value | Difference |
/// | --- | --- |
/// | A 128-bit integer, a `Print` type, a `Fixed`, a `Rounded`, or a list for `%x` | Not accepted. Format the value with `snprintk!` first, and pass the text. |
/// | Owned text, such as a `String` | Pass a reference. |
/// | An `Option` | `Some` stands for its contents, so `%x` of `Some(10)` prints `a`, where the macros print `Some(a)`. `None` is a null C string, which `%s` prints as `(null)`, and which is the wrong kind of argument for `%x`. |
/// | A reference for `%p` | Accepted only if it refers to text, an integer, a `bool` or a `char`. Otherwise pass `core::ptr::from_ref(value)`. |
/// | Text under `%p` | The address is that of the text itself, even if you passed a `&String`. |
#[derive(Clone, Copy, Debug)]
pub struct Arg<'a>(pub(super) Kind<'a>);

impl<'a> Arg<'a> {
    /// Creates an argument from an integer of up to 64 bits, a `bool`, a `char`, a pointer or text.
    ///
    /// Pass text by reference. A reference to an integer or a character works too. To print the
    /// address of any other value with `%p`, pass [`core::ptr::from_ref`] of the value.
    ///
    /// An `Option` stands for its contents, and `None` stands for a null C string. So `%x` of
    /// `Some(10)` prints `a`, whereas [`printk!`](crate::printk) prints `Some(a)`. Floats, 128-bit
    /// integers, lists of numbers and [`Print`](trait@crate::Print) types are not accepted. Format
    /// those with [`snprintk!`](crate::snprintk) first.
    ///
    /// This function accepts everything that the [`From`] impl accepts, and also references to
    /// types such as `String` that dereference to text. The compiler infers `Via`.
    ///
    /// ```
    /// use printk_runtime::{Arg, vprintk};
    ///
    /// let name = String::from("dma");
    /// let arguments = [Arg::from(&name), Arg::from(2_u8), Arg::from(None::<&str>)];
    /// vprintk("%s%u: %s\n", &arguments); // dma2: (null)
    /// ```
    #[inline]
    #[allow(
        clippy::should_implement_trait,
        reason = "a `From` impl cannot have the `Via` parameter that following `Deref` needs"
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
