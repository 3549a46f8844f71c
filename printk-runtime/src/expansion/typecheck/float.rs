//! Finds the floats in an argument's type, so that the compile error can suggest `Rounded`.
//!
//! The search covers the types that `%v` takes apart. It cannot look inside any other type.

use core::ops::Deref;

use crate::value::argument::via::Through;
use crate::value::inspect::{Container, Sequence};
use crate::value::print::Fixed;

/// A float, or a type that contains a float.
///
/// `Path` describes where the float is, and its only purpose is to keep the impls from overlapping.
/// It is `()` for a float, and for a `Fixed` that wrongly holds a float. In a container, it is
/// `(P,)` for a float in the first part, and `((), P)` for a float in a later part.
pub trait HasFloat<Path> {}

impl HasFloat<()> for f32 {}
impl HasFloat<()> for f64 {}
impl<T: HasFloat<P>, P> HasFloat<P> for Fixed<T> {}
impl<T: Container<First: HasFloat<P>> + ?Sized, P> HasFloat<(P,)> for T {}
impl<T: Container<Rest: HasFloat<P>> + ?Sized, P> HasFloat<((), P)> for T {}
impl<T: Deref<Target: Sequence + HasFloat<P>>, P> HasFloat<Through<P>> for T {}
