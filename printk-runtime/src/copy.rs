//! The copy into and out of a ring.

use crate::atomic::keep_order;

/// Other cores may not store a word at any address, and would only take it apart again.
const HAS_WORDS: bool = cfg!(any(thumb2, hosted));

/// Copies as much as both slices have. `memcpy` would link some 300 bytes.
#[inline(always)]
#[allow(clippy::inline_always, reason = "its callers know the lengths")]
pub fn copy(to: &mut [u8], from: &[u8]) {
    // From the end, where one index serves both and the test is the subtraction's own.
    let mut left = to.len().min(from.len());
    let (to, from) = (to.as_mut_ptr(), from.as_ptr());
    // SAFETY: both have `left` bytes.
    unsafe {
        while HAS_WORDS && left >= 4 {
            left -= 4;
            to.add(left)
                .cast::<u32>()
                .write_unaligned(from.add(left).cast::<u32>().read_unaligned());
            // This and the volatile store keep the loops from becoming `memcpy` after all.
            keep_order();
        }
        while left != 0 {
            left -= 1;
            to.add(left).write_volatile(from.add(left).read());
        }
    }
}
