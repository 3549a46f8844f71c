//! A `va_list` as a source of arguments. The length modifier gives each one's type.

use core::ffi::c_void;
use core::slice;

use printk_runtime::__private::{Arguments, Length, Wanted};
use printk_runtime::{Arg, CStrPtr};

/// C's `va_list`, which only the shim looks into.
pub type VaList = c_void;

unsafe extern "C" {
    fn printk_c_next_int(list: *mut VaList) -> u64;
    fn printk_c_next_unsigned(list: *mut VaList) -> u64;
    fn printk_c_next_long(list: *mut VaList) -> u64;
    fn printk_c_next_unsigned_long(list: *mut VaList) -> u64;
    fn printk_c_next_long_long(list: *mut VaList) -> u64;
    fn printk_c_next_intmax(list: *mut VaList) -> u64;
    fn printk_c_next_size(list: *mut VaList) -> u64;
    fn printk_c_next_ptrdiff(list: *mut VaList) -> u64;
    fn printk_c_next_pointer(list: *mut VaList) -> *const u8;
}

pub struct VaArguments<'a> {
    list: *mut VaList,
    fetched: Option<Arg<'a>>,
}

impl VaArguments<'_> {
    /// # Safety
    ///
    /// `list` is live, and holds each argument that will be asked for, as `printf` requires. What
    /// they point to outlives the `Arg`s.
    pub unsafe fn new(list: *mut VaList) -> Self {
        Self {
            list,
            fetched: None,
        }
    }

    /// The next integer, extended to 64 bits.
    fn integer(&mut self, length: Length, is_signed: bool) -> u64 {
        let fetch = match (length, is_signed) {
            (Length::Int | Length::Char | Length::Short, true) => printk_c_next_int,
            (Length::Int | Length::Char | Length::Short, false) => printk_c_next_unsigned,
            (Length::Long, true) => printk_c_next_long,
            (Length::Long, false) => printk_c_next_unsigned_long,
            (Length::Size | Length::PtrDiff, true) => printk_c_next_ptrdiff,
            (Length::Size | Length::PtrDiff, false) => printk_c_next_size,
            (Length::LongLong, _) => printk_c_next_long_long,
            (Length::Max, _) => printk_c_next_intmax,
        };
        // SAFETY: `new` was promised an argument of this type.
        unsafe { fetch(self.list) }
    }

    fn pointer(&mut self) -> *const u8 {
        // SAFETY: `new` was promised an argument of this type.
        unsafe { printk_c_next_pointer(self.list) }
    }
}

impl<'a> Arguments<'a> for VaArguments<'a> {
    fn next(&mut self, wanted: Wanted) -> Option<&Arg<'a>> {
        let argument = match wanted {
            #[allow(clippy::cast_possible_wrap, reason = "the shim extended the sign")]
            Wanted::Signed(length) => Arg::from(self.integer(length, true) as i64),
            Wanted::Unsigned(length) => Arg::from(self.integer(length, false)),
            Wanted::Pointer => Arg::from(self.pointer()),
            // SAFETY: `new` was promised null, or a string as `%s` requires.
            Wanted::String => Arg::from(unsafe { CStrPtr::new(self.pointer().cast()) }),
            Wanted::Bytes(length) => {
                // With no bytes to dump, the directive is echoed.
                let start = Some(self.pointer()).filter(|start| !start.is_null())?;
                // SAFETY: `new` was promised as many bytes as the directive dumps.
                Arg::from(unsafe { slice::from_raw_parts(start, length) })
            }
        };
        Some(self.fetched.insert(argument))
    }
}
