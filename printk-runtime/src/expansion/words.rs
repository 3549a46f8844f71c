//! The inner loop of `printk!`, where most of its time goes.

use printk_format::script::{FIELD, FIRST_SPACED, SPACED};

use crate::console::Port;

/// Prints plain and spaced characters from `next` on. Returns the first other byte, and the address
/// after it.
///
/// # Safety
///
/// `next` is readable up to and including such a byte.
#[inline]
pub unsafe fn put_words(port: Port, mut next: *const u8) -> (*const u8, usize) {
    loop {
        // SAFETY: the caller's promise.
        let code = unsafe { next.read() };
        next = next.wrapping_add(1);
        if code < FIELD {
            port.put_raw(code);
        } else if code >= FIRST_SPACED {
            port.put_raw(code & !SPACED);
            port.put_raw(b' ');
        } else {
            return (next, code.into());
        }
    }
}
