//! [`CStrPtr`], which lets `%s` print a raw pointer to a C string.

use core::ffi::c_char;
use core::marker::PhantomData;
use core::{ptr, slice};

use super::text::View;

/// The text that `%s` prints for a null pointer or for `None`.
pub const NULL_TEXT: View<'static> = View::Whole(b"(null)");

/// Lets `%s` print a raw pointer to a C string.
///
/// Unlike a `&CStr`, the pointer may be null, which prints `(null)`. `%s` never reads more bytes
/// than its precision, so a string that is printed with a precision does not need a NUL.
///
/// ```
/// use printk_runtime::{CStrPtr, printk};
///
/// let name = *b"IDLE"; // Like an RTEMS object name, this has no NUL.
/// // SAFETY: `name` has 4 bytes, and the precision below is 4.
/// let name = unsafe { CStrPtr::new(name.as_ptr().cast()) };
/// printk!("%.4s\n", name); // IDLE
/// ```
#[derive(Clone, Copy, Debug)]
pub struct CStrPtr<'a> {
    start: *const u8,
    bytes: PhantomData<&'a [u8]>,
}

// SAFETY: `start` is only read, and the caller of `new` promised that its bytes do not change
// during `'a`. So a `CStrPtr` is as safe to send as a `&'a [u8]`.
unsafe impl Send for CStrPtr<'_> {}
// SAFETY: no method writes through `start`, so a `CStrPtr` is as safe to share as a `&'a [u8]`.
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
    /// `pointer` must be null, or point to bytes that stay readable and unchanged for `'a`. This
    /// applies to all bytes up to and including the first NUL. If every directive that prints the
    /// string has a precision, it applies only to that many bytes.
    pub const unsafe fn new(pointer: *const c_char) -> Self {
        Self {
            start: pointer.cast(),
            bytes: PhantomData,
        }
    }

    pub(crate) fn address(self) -> usize {
        self.start.addr()
    }

    /// Returns the string without its NUL, shortened to at most `limit` bytes.
    ///
    /// `limit` must be the directive's precision, because the contract of `new` covers no more
    /// bytes than that.
    pub(crate) fn up_to(self, limit: usize) -> &'a [u8] {
        if self.start.is_null() {
            return NULL_TEXT.up_to(limit);
        }
        // SAFETY: `index` is less than `limit`, and no earlier byte was a NUL, because `find` stops
        // at the first. The caller of `new` promised that such a byte at `self.start` is readable.
        let is_nul = |&index: &usize| unsafe { self.start.add(index).read() } == 0;
        let length = (0..limit).find(is_nul).unwrap_or(limit);
        // SAFETY: the search has just read the first `length` bytes at `self.start`, and the caller
        // of `new` promised that they stay readable and unchanged for `'a`.
        unsafe { slice::from_raw_parts(self.start, length) }
    }
}
