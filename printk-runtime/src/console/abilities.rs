//! Lets `connect!` find out from a static's type what that console can do, and what kind of drain
//! it was given.
//!
//! `connect!` accepts any type with a method `put`, but a ring can also take a whole piece, and a
//! device can be flushed. Stable Rust has no specialisation, so the choice is made by method
//! lookup. `Abilities<T>` has a method only if `T` meets the bound on that method's `impl` block.
//! Otherwise the compiler follows `Deref` to [`BasicAbilities`], which has a fallback of the same
//! name. All of these are inherent methods, so the macro's expansion does not have to import a
//! trait.

#![allow(
    missing_docs,
    clippy::unused_self,
    reason = "each method and its fallback must have the same name and take `self`"
)]

use core::marker::PhantomData;
use core::ops::Deref;

use super::device::Device;
use super::ring::{HookDrain, Ring};
use crate::io::driver::{Drain, Transmit};
use crate::io::ending::use_critical_section;
use crate::io::hook::OutputHook;

/// An empty value whose methods depend on what a console or a drain of type `T` can do.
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

/// A ring, or a reference to a ring. A type that only dereferences to a ring is left out, because
/// it may have a `put` of its own that must see every byte.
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

/// A ring, a device, or any type that dereferences to either.
pub trait UsesCriticalSection {}

impl<const N: usize> UsesCriticalSection for Ring<N> {}
impl<D> UsesCriticalSection for Device<D> {}
impl<T: Deref<Target: UsesCriticalSection> + ?Sized> UsesCriticalSection for T {}

impl<T: UsesCriticalSection + ?Sized> Abilities<T> {
    pub fn prepare_for_last_words(&self) {
        use_critical_section();
    }
}

/// A device, or any type that dereferences to a device.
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
    pub fn borrow_or_copy<'a>(&self, drain: &'a T) -> &'a Device<T::Driver> {
        drain.device()
    }

    pub fn drain<'a, D>(&self, device: &'a Device<D>) -> &'a Device<D> {
        device
    }
}

/// The fallback methods, for a console that has only `put` and for a drain that is a hook.
pub struct BasicAbilities;

impl BasicAbilities {
    pub fn takes_slices(&self) -> bool {
        false
    }

    pub fn write<T: ?Sized>(&self, _console: &T, _bytes: &[u8]) {}

    pub fn prepare_for_last_words(&self) {}

    pub fn flush<T: ?Sized>(&self, _console: &T) {}

    /// Copies the hook out of its reference. A function item coerces to a function pointer only
    /// when it is passed by value, so this has to happen before the call of `drain`.
    pub fn borrow_or_copy<H: Copy>(&self, hook: &H) -> H {
        *hook
    }

    pub fn drain(&self, hook: OutputHook) -> HookDrain {
        HookDrain(hook)
    }
}
