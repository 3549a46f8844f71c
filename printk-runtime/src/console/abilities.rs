//! How `connect!` finds what a console can do, and what kind of drain it was given.

#![allow(
    missing_docs,
    clippy::unused_self,
    reason = "`connect!` calls the same methods on each type"
)]

use core::marker::PhantomData;
use core::ops::Deref;

use super::device::Device;
use super::ring::{HookDrain, Ring};
use crate::io::driver::{Drain, Transmit};
use crate::io::hook::OutputHook;

/// What a `T` can do.
///
/// `connect!` takes any type with a method `put`. A call finds a method here if its bound holds, and
/// otherwise dereferences to `BasicAbilities`. So the expansion imports nothing.
pub struct Abilities<T: ?Sized>(PhantomData<T>);

impl<T: ?Sized> Abilities<T> {
    pub const INFERRED: Self = Self(PhantomData);

    pub fn of(_console: &T) -> Self {
        Self::INFERRED
    }
}

impl<T: ?Sized> Deref for Abilities<T> {
    type Target = BasicAbilities;

    fn deref(&self) -> &BasicAbilities {
        &BasicAbilities
    }
}

/// A ring, or a reference to one. Not a wrapper, whose own `put` must see each byte.
pub trait IsRing {
    fn write(&self, bytes: &[u8]);
}

impl<const N: usize> IsRing for Ring<N> {
    #[inline]
    fn write(&self, bytes: &[u8]) {
        Ring::write(self, bytes);
    }
}

impl<T: IsRing> IsRing for &T {
    #[inline]
    fn write(&self, bytes: &[u8]) {
        T::write(self, bytes);
    }
}

impl<T: IsRing> Abilities<T> {
    pub fn takes_slices(&self) -> bool {
        true
    }

    pub fn write(&self, ring: &T, bytes: &[u8]) {
        ring.write(bytes);
    }
}

/// A device, or anything that dereferences to one.
pub trait HasDevice {
    type Driver;

    fn device(&self) -> &Device<Self::Driver>;
}

impl<D> HasDevice for Device<D> {
    type Driver = D;

    fn device(&self) -> &Self {
        self
    }
}

impl<T: Deref<Target: HasDevice> + ?Sized> HasDevice for T {
    type Driver = <T::Target as HasDevice>::Driver;

    fn device(&self) -> &Device<Self::Driver> {
        (**self).device()
    }
}

impl<T: HasDevice<Driver: Transmit> + ?Sized> Abilities<T> {
    pub fn flush(&self, console: &T) {
        console.device().flush();
    }
}

impl<T: HasDevice + ?Sized> Abilities<T> {
    pub fn lend<'a>(&self, drain: &'a T) -> &'a Device<T::Driver> {
        drain.device()
    }

    pub fn drain<'a, D>(&self, device: &'a Device<D>) -> &'a Device<D> {
        device
    }
}

/// The abilities of a console that only has `put`, and of a drain that is a hook.
pub struct BasicAbilities;

impl BasicAbilities {
    pub fn takes_slices(&self) -> bool {
        false
    }

    pub fn write<T: ?Sized>(&self, _console: &T, _bytes: &[u8]) {}

    pub fn flush<T: ?Sized>(&self, _console: &T) {}

    /// A step of its own, since a function becomes a pointer only where it is passed by value.
    pub fn lend<H: Copy>(&self, hook: &H) -> H {
        *hook
    }

    pub fn drain(&self, hook: OutputHook) -> HookDrain {
        HookDrain(hook)
    }
}
