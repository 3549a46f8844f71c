//! How `connect!` finds what a console can do.

#![allow(missing_docs, reason = "`Connectable` has them")]

use core::marker::PhantomData;

/// A console of this crate's.
pub trait Connectable {
    /// Whether a call's output should come to it in one piece.
    const TAKES_SLICES: bool = false;

    /// Takes `bytes` as they are, if it takes slices.
    fn write(&self, _bytes: &[u8]) {}

    /// Returns when it has sent all that it can.
    fn flush(&self) {}
}

impl<T: Connectable> Connectable for &T {
    const TAKES_SLICES: bool = T::TAKES_SLICES;

    fn write(&self, bytes: &[u8]) {
        T::write(self, bytes);
    }

    fn flush(&self) {
        T::flush(self);
    }
}

/// What a console of type `T` can do.
///
/// `connect!` takes any type with a method `put`. A call finds the methods here if `T` is
/// `Connectable`, and those of [`OnlyPuts`] if it is not.
pub struct Abilities<T: ?Sized>(PhantomData<T>);

impl<T: ?Sized> Abilities<T> {
    pub const INFERRED: Self = Self(PhantomData);

    pub fn of(_console: &T) -> Self {
        Self::INFERRED
    }
}

impl<T: Connectable> Abilities<T> {
    pub fn takes_slices(&self) -> bool {
        T::TAKES_SLICES
    }

    pub fn write(&self, console: &T, bytes: &[u8]) {
        console.write(bytes);
    }

    pub fn flush(&self, console: &T) {
        console.flush();
    }
}

/// The abilities of a console that is not `Connectable`.
pub trait OnlyPuts<T: ?Sized> {
    fn takes_slices(&self) -> bool {
        false
    }

    fn write(&self, _console: &T, _bytes: &[u8]) {}

    fn flush(&self, _console: &T) {}
}

impl<T: ?Sized> OnlyPuts<T> for Abilities<T> {}
