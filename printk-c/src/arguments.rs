//! A `va_list` as a source of arguments. The length modifier gives each one's type.

use core::borrow::Borrow;
use core::ffi::{c_int, c_void};
use core::slice;

use printk_runtime::__private::{Arguments, Length, Pending, Wanted};
use printk_runtime::{Arg, CStrPtr};

/// C's `va_list`, which only the shim looks into.
pub type VaList = c_void;

unsafe extern "C" {
    fn printk_c_next_integer(list: *mut VaList, length: c_int, is_signed: bool) -> u64;
    fn printk_c_next_pointer(list: *mut VaList) -> *const u8;
}

#[derive(Clone, Copy)]
pub struct VaArguments(*mut VaList);

impl VaArguments {
    /// # Safety
    ///
    /// `list` is live, and holds each argument that will be asked for, as `printf` requires. What
    /// they point to outlives the `Arg`s.
    pub unsafe fn new(list: *mut VaList) -> Self {
        Self(list)
    }

    /// The next integer, extended to 64 bits.
    #[inline]
    fn integer(self, length: Length, is_signed: bool) -> u64 {
        // SAFETY: `new` was promised an argument of this type.
        unsafe { printk_c_next_integer(self.0, length as c_int, is_signed) }
    }

    #[inline]
    fn pointer(self) -> *const u8 {
        // SAFETY: `new` was promised an argument of this type.
        unsafe { printk_c_next_pointer(self.0) }
    }
}

impl Arguments<'_> for VaArguments {
    type Next = Self;

    #[inline]
    fn next(&mut self) -> Option<Self> {
        Some(*self)
    }
}

impl<'a> Pending<'a> for VaArguments {
    #[inline(always)]
    #[allow(clippy::inline_always, reason = "each caller wants one kind")]
    fn fetch(self, wanted: Wanted) -> Option<impl Borrow<Arg<'a>>> {
        Some(match wanted {
            #[allow(clippy::cast_possible_wrap, reason = "the shim extended the sign")]
            Wanted::Integer { length, is_signed } => {
                Arg::from(self.integer(length, is_signed) as i64)
            }
            Wanted::Pointer => Arg::from(self.pointer()),
            // SAFETY: `new` was promised null, or a string as `%s` requires.
            Wanted::String => Arg::from(unsafe { CStrPtr::new(self.pointer().cast()) }),
            Wanted::Bytes(length) => {
                // With no bytes to dump, the directive is echoed.
                let start = Some(self.pointer()).filter(|start| !start.is_null())?;
                // SAFETY: `new` was promised as many bytes as the directive dumps.
                Arg::from(unsafe { slice::from_raw_parts(start, length) })
            }
        })
    }
}
