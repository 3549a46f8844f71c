//! Strings from C.

use core::ffi::c_char;
use core::marker::PhantomData;
use core::{ptr, slice};

use super::text::View;

/// What `%s` prints for a string that is not there.
pub const NULL_TEXT: View<'static> = View::Whole(b"(null)");

/// A raw C string as an argument for `%s`.
///
/// Unlike a `&CStr` it may be null, which prints `(null)`, and it is never read past the precision.
///
/// ```
/// use printk_runtime::{CStrPtr, capture, printk};
///
/// let name = *b"IDLE"; // Like an RTEMS object name, it has no NUL.
/// // SAFETY: the precision keeps the read inside `name`.
/// let name = unsafe { CStrPtr::new(name.as_ptr().cast()) };
/// assert_eq!(capture(|| printk!("%.4s", name)), "IDLE");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct CStrPtr<'a> {
    start: *const u8,
    bytes: PhantomData<&'a [u8]>,
}

// SAFETY: it is a shared borrow of bytes that do not change, like a `&[u8]`.
unsafe impl Send for CStrPtr<'_> {}
// SAFETY: as for `Send`.
unsafe impl Sync for CStrPtr<'_> {}

impl<'a> CStrPtr<'a> {
    pub(crate) const NULL: Self = Self {
        start: ptr::null(),
        bytes: PhantomData,
    };

    /// Wraps a pointer to a C string.
    ///
    /// # Safety
    ///
    /// `pointer` is null, or else its bytes stay readable and unchanged for `'a`: up to and
    /// including a NUL, or up to the precision of every directive that prints it, if that is sooner.
    pub const unsafe fn new(pointer: *const c_char) -> Self {
        Self {
            start: pointer.cast(),
            bytes: PhantomData,
        }
    }

    pub(crate) fn address(self) -> usize {
        self.start.addr()
    }

    /// At most `limit` bytes of the string. `limit` must be the directive's precision.
    pub(crate) fn up_to(self, limit: usize) -> &'a [u8] {
        if self.start.is_null() {
            return NULL_TEXT.up_to(limit);
        }
        // SAFETY: the search stops at the NUL or the precision, as far as `new` was promised bytes.
        let is_nul = |&index: &usize| unsafe { self.start.add(index).read() } == 0;
        let length = (0..limit).find(is_nul).unwrap_or(limit);
        // SAFETY: these bytes were just read, and `new` was promised that they last for `'a`.
        unsafe { slice::from_raw_parts(self.start, length) }
    }
}
