//! Chooses a value's impl on the spot, where the value's type is already final.
//!
//! [`value`](super::value) explains how the `Rank` literals choose between impls. When two impls
//! apply, that choice waits until the end of the function, which has two drawbacks:
//!
//! - The compiler revisits every waiting choice after each expression. A derive has one choice for
//!   each field, so its compile time would grow with the square of the number of fields.
//! - While the choice waits, the `Print` impl cannot help to infer the value's type. Given only
//!   `impl Print for Millivolts<u32>`, the literal in `Millivolts(3300)` would become an `i32`.
//!
//! A method call does not wait. The compiler tries a `self` receiver, then `&self`, then
//! `&mut self`, and takes the first method whose impl may apply. So the expansion calls
//! `RankFor::new(&value).__printk_rank((0, 0))`, and the method that is found fixes the types of
//! the two literals. The first literal chooses between `Inspect` and `Debug`, and the second
//! chooses how a `Result` uses `Debug`. In both, `i32` selects the preferred impl.
//!
//! Any impl "may apply" to a type that is still unknown, so this is correct only where later code
//! cannot change the type: for a field of a derived type, and for an argument that is built only
//! from literals and constants, such as `Millivolts(3300)`.

#![allow(
    clippy::inline_always,
    reason = "these calls must leave no code, even in an unoptimised build"
)]

use core::marker::PhantomData;

#[cfg(feature = "debug-fallback")]
use super::fallback::Fallback;
use super::float::HasFloat;
use crate::value::inspect::Inspect;

/// The receiver of `__printk_rank`, for a value of type `T`.
pub struct RankFor<T: ?Sized>(PhantomData<T>);

impl<T: ?Sized> RankFor<T> {
    /// Takes `T` from a value.
    #[inline(always)]
    pub fn new(_value: &T) -> Self {
        Self(PhantomData)
    }
}

/// The first choice: a type with an `Inspect` impl.
pub trait InspectRank<Via>: Sized {
    /// Selects the `Inspect` impl.
    #[inline(always)]
    fn __printk_rank(self, rank: (i32, i32)) -> (i32, i32) {
        rank
    }
}

impl<T: Inspect<Via> + ?Sized, Via> InspectRank<(Via,)> for RankFor<T> {}

/// The impl that refuses a float has the same rank as the `Inspect` impl.
impl<T: HasFloat<()> + ?Sized> InspectRank<()> for RankFor<T> {}

/// The second choice: a `Result` that needs `Debug` for only one of its two types.
#[cfg(feature = "debug-fallback")]
pub trait MixedResultRank<Via> {
    /// Selects the impl for such a `Result`, by fixing only the second literal. The type of the
    /// first literal is left to be inferred, so the impl that rejects a float can still apply.
    #[inline(always)]
    fn __printk_rank<First>(&self, rank: (First, i32)) -> (First, i32) {
        rank
    }
}

#[cfg(feature = "debug-fallback")]
impl<'a, T: Fallback<'a, (V, W), i32> + ?Sized, V, W> MixedResultRank<(V, W)> for RankFor<T> {}

/// The last choice: any other type. The compiler postpones choosing an impl for such a type only if
/// two impls fit. That happens with the feature `debug-fallback`, for a `Rounded` or a `Fixed` that
/// the module `wrapper` refuses.
pub trait OpenRank {
    /// Leaves both literals open.
    #[inline(always)]
    fn __printk_rank<Rank>(&mut self, rank: Rank) -> Rank {
        rank
    }
}

impl<T: ?Sized> OpenRank for RankFor<T> {}
