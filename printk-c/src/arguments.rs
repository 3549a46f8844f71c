//! Feeds the arguments in a C `va_list` to the runtime's formatter.
//!
//! A `va_list` does not record types, so each argument is fetched as the type that its directive
//! names. Stable Rust cannot read a `va_list`, so `shim.c` does the fetching.

use core::borrow::Borrow;
use core::ffi::{c_int, c_void};
use core::slice;

use printk_runtime::__private::{Length, Pending, Wanted};
use printk_runtime::{Arg, CStrPtr};

/// C's `va_list`. Rust only passes pointers to it, and only `shim.c` reads it.
pub type VaList = c_void;

unsafe extern "C" {
    fn printk_c_next_integer(list: *mut VaList, length: c_int, is_signed: bool) -> u64;
    fn printk_c_next_pointer(list: *mut VaList) -> *const u8;
}

/// The remaining arguments of a C call. Every copy advances the same `va_list`.
#[derive(Clone, Copy)]
pub struct VaArguments(*mut VaList);

impl VaArguments {
    /// Wraps `list` for the formatter.
    ///
    /// # Safety
    ///
    /// `list` must point to a live `va_list` that holds every argument that the format asks for,
    /// with the types that `printf` requires. For `%D`, the pointer must be null or lead to as many
    /// bytes as the dump shows. Any memory that those arguments point to must outlive the `Arg`s
    /// that are fetched.
    pub unsafe fn new(list: *mut VaList) -> Self {
        Self(list)
    }

    /// Fetches the next argument as an integer, and extends it to 64 bits.
    #[inline]
    fn integer(self, length: Length, is_signed: bool) -> u64 {
        // SAFETY: the caller of `new` guarantees that the next argument in `self.0` has the type
        // that `length` names.
        unsafe { printk_c_next_integer(self.0, length as c_int, is_signed) }
    }

    #[inline]
    fn pointer(self) -> *const u8 {
        // SAFETY: the caller of `new` guarantees that the next argument in `self.0` is a pointer.
        unsafe { printk_c_next_pointer(self.0) }
    }
}

#[allow(clippy::copy_iterator, reason = "every copy advances the same list")]
impl Iterator for VaArguments {
    type Item = Self;

    /// A `va_list` has no end marker, so this always succeeds. `fetch` advances the list.
    #[inline]
    fn next(&mut self) -> Option<Self> {
        Some(*self)
    }
}

impl<'a> Pending<'a> for VaArguments {
    #[inline(always)]
    #[allow(
        clippy::inline_always,
        reason = "`wanted` is constant in each caller, so inlining removes the other arms"
    )]
    fn fetch(self, wanted: Wanted) -> Option<impl Borrow<Arg<'a>>> {
        Some(match wanted {
            #[allow(
                clippy::cast_possible_wrap,
                reason = "`shim.c` has sign-extended a signed value to 64 bits"
            )]
            Wanted::Integer { length, is_signed } => {
                Arg::from(self.integer(length, is_signed) as i64)
            }
            Wanted::Pointer => Arg::from(self.pointer()),
            // SAFETY: the caller of `new` guarantees that the argument of a `%s` is null, or is
            // readable up to its NUL or its precision.
            Wanted::String => Arg::from(unsafe { CStrPtr::new(self.pointer().cast()) }),
            Wanted::Bytes(length) => {
                // For a null pointer, return `None`, so that the directive is printed as text.
                let start = Some(self.pointer()).filter(|start| !start.is_null())?;
                // SAFETY: `start` is not null, and the caller of `new` guarantees that it points to
                // the `length` bytes that the `%D` prints.
                Arg::from(unsafe { slice::from_raw_parts(start, length) })
            }
        })
    }
}
