//! Makes the error for a generic derived type name the type parameter that cannot be printed.
//!
//! Suppose that `Error<E>` derives `Print`, and that `E` cannot be printed. Several impls of `ForS`
//! or `ForV` are candidates and all of them fail, so the compiler would report only that the whole
//! of `Error<E>` cannot be printed.
//!
//! To get a better error, the derive implements [`HoldsDerived`] without any bound on `E`. That
//! gives the type one more impl of those traits, which returns [`Unprintable`]. The second
//! step of the [`check`](super::check) then has a single candidate, which needs `Error<E>: Print`,
//! and the compiler follows that bound down to `E`. The extra impl has the lowest
//! [rank](super::value), so it is never chosen for a type that can be printed.

use core::marker::PhantomData;

use crate::value::inspect::Inspect;

/// A derived type that has bounds, or a wrapper in which only such a type can be unprintable.
///
/// `Via` is `()` for the types that `%s` accepts, and another type for a `Result`.
pub trait HoldsDerived<Via> {
    /// The derived type.
    type Derived;
}

impl<T: HoldsDerived<Via>, Via> HoldsDerived<Via> for &T {
    type Derived = T::Derived;
}

impl<T: HoldsDerived<Via>, Via> HoldsDerived<Via> for &mut T {
    type Derived = T::Derived;
}

impl<T: HoldsDerived<Via>, Via> HoldsDerived<Via> for Option<T> {
    type Derived = T::Derived;
}

impl<T: Inspect<V>, V, E: HoldsDerived<W>, W> HoldsDerived<(V, W)> for Result<T, E> {
    type Derived = E::Derived;
}

/// The result of `take` for an argument that fails because `T` does not implement `Print`.
///
/// The rest of the expansion sees a `V`, which it accepts, and so causes no further error.
pub struct Unprintable<T, V>(PhantomData<(T, V)>);

impl<T, V> Unprintable<T, V> {
    pub(super) const NEW: Self = Self(PhantomData);
}
