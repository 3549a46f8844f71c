//! A hook variable that any context may read or write.

use core::marker::PhantomData;
use core::mem::transmute;
use core::sync::atomic::AtomicPtr;

use super::{InputHook, OutputHook};
use crate::shared::Shared;

/// An atomic `Option<Hook>`, laid out like the C function pointer.
#[repr(transparent)]
pub struct Slot<Hook> {
    /// Always null, or a `Hook`.
    pointer: AtomicPtr<()>,
    hook: PhantomData<Hook>,
}

macro_rules! slot_of {
    ($Hook:ty) => {
        #[allow(
            dead_code,
            reason = "which of these are used depends on who owns the hooks"
        )]
        impl Slot<$Hook> {
            pub const fn new(hook: Option<$Hook>) -> Self {
                Self {
                    pointer: AtomicPtr::new(Self::to_pointer(hook)),
                    hook: PhantomData,
                }
            }

            #[inline]
            pub fn get(&self) -> Option<$Hook> {
                // Relaxed, like C's read: code never changes, and a hook guards its own data.
                let pointer = self.pointer.get();
                // SAFETY: the slot holds null or a hook, which are the values of this `Option`.
                unsafe { transmute::<*mut (), Option<$Hook>>(pointer) }
            }

            pub fn replace(&self, hook: Option<$Hook>) -> Option<$Hook> {
                let before = swap(&self.pointer, Self::to_pointer(hook));
                // SAFETY: as in `get`.
                unsafe { transmute::<*mut (), Option<$Hook>>(before) }
            }

            const fn to_pointer(hook: Option<$Hook>) -> *mut () {
                match hook {
                    Some(hook) => hook as *mut (),
                    None => core::ptr::null_mut(),
                }
            }
        }
    };
}

slot_of!(OutputHook);
slot_of!(InputHook);

#[cfg(all(target_has_atomic = "ptr", not(target_arch = "sparc")))]
fn swap(slot: &AtomicPtr<()>, new: *mut ()) -> *mut () {
    slot.swap(new, core::sync::atomic::Ordering::AcqRel)
}

#[cfg(any(not(target_has_atomic = "ptr"), target_arch = "sparc"))]
fn swap(slot: &AtomicPtr<()>, new: *mut ()) -> *mut () {
    let before = slot.get();
    slot.set(new);
    before
}
