//! Has the error for a generic derived type name the parameter that cannot be printed.
//!
//! Where several impls could apply and none does, the compiler blames the whole type. So a derived
//! type has one more, which always applies, and asks for `Print` only in the next step. Its rank
//! puts it last, as `value` explains.

use core::marker::PhantomData;

use crate::value::inspect::Inspect;

/// A derived type with bounds, or what has only that in it to be wrong. `Via` is `()` for what `%s` takes.
pub trait Suspect<Via> {
    /// The derived type.
    type Derived;
}

impl<T: Suspect<Via>, Via> Suspect<Via> for &T {
    type Derived = T::Derived;
}

impl<T: Suspect<Via>, Via> Suspect<Via> for &mut T {
    type Derived = T::Derived;
}

impl<T: Suspect<Via>, Via> Suspect<Via> for Option<T> {
    type Derived = T::Derived;
}

impl<T: Inspect<V>, V, E: Suspect<W>, W> Suspect<(V, W)> for Result<T, E> {
    type Derived = E::Derived;
}

/// An argument that is refused for its `Derived`. It stands for a `V`, so that no other error follows.
pub struct Blamed<Derived, V>(PhantomData<(Derived, V)>);

impl<Derived, V> Blamed<Derived, V> {
    pub(super) const NEW: Self = Self(PhantomData);
}
