//! Marker types that keep the impls of a trait from overlapping.

use core::marker::PhantomData;

/// The `Via` of an impl for the type itself.
///
/// Rust rejects an impl for every `T: Deref` next to an impl for `str`, because a later release of
/// `core` might implement `Deref` for `str`. The workaround is to give the trait a type parameter,
/// `Via`, and to use a different marker type in each impl. Only one impl applies to a typical type,
/// so the compiler infers `Via`, and users never write it.
pub struct Direct;

/// The `Via` of an impl that follows `Deref`. The parameter is the `Via` of the target type.
pub struct Through<Via>(PhantomData<Via>);

/// The `Via` of an impl for `Option<T>`. The parameter is the `Via` of `T`.
pub struct Optional<Via>(PhantomData<Via>);
