//! Markers that keep apart the impls of a trait that follows `Deref`.

use core::marker::PhantomData;

/// Marks an impl for the type itself.
///
/// Rust refuses an impl for every `Deref` type beside one for `str`, in case `str` ever derefs. So
/// the traits that follow `Deref` have a parameter `Via` that keeps their impls apart, and that the
/// compiler infers.
pub struct Direct;

/// Marks an impl for a type that derefs to one with an impl `Via`.
pub struct Through<Via>(PhantomData<Via>);

/// Marks an impl for an `Option` of a type with an impl `Via`.
pub struct Optional<Via>(PhantomData<Via>);
