//! Copies bytes into and out of a ring buffer without `memcpy`, which would link about 300 bytes.
//!
//! The optimiser recognises a plain copy loop and replaces it with a call to `memcpy`. The loops
//! here prevent that with volatile stores or with `keep_order`.

use crate::platform::atomic::keep_order;

/// Whether the core can load and store a word at any address.
///
/// On other cores the compiler would split each word back into bytes, so copying words gains
/// nothing.
const HAS_UNALIGNED_WORDS: bool = cfg!(any(thumb2, hosted));

/// Copies bytes from the start of `from` to the start of `to`, until either slice ends.
#[inline]
pub fn copy(to: &mut [u8], from: &[u8]) {
    let length = to.len().min(from.len());
    // SAFETY: `length` is at most the length of each slice, and a `&mut` slice cannot overlap
    // another slice.
    unsafe { copy_to_pointer(to.as_mut_ptr(), from.as_ptr(), length) }
}

/// Copies `length` bytes to memory that may be uninitialised.
///
/// # Safety
///
/// `from` must be readable and `to` writable for `length` bytes, and the two must not overlap.
#[inline]
pub unsafe fn copy_to_pointer(to: *mut u8, from: *const u8, length: usize) {
    // SAFETY: each function needs what the caller has promised. `by_words` is called only when
    // `length` is at least 4.
    unsafe {
        if HAS_UNALIGNED_WORDS && length >= 4 {
            by_words(to, from, length);
        } else if !HAS_UNALIGNED_WORDS && (cfg!(blocks) || length >= 8) {
            // Without `blocks`, a print arrives one byte at a time. The test of `length` lets those
            // short copies skip the function call.
            by_eight_bytes(to, from, length);
        } else {
            by_bytes(to, from, length);
        }
    }
}

/// Copies one byte at a time.
///
/// The loop runs backwards, so that one index serves both pointers and the decrement also tests for
/// the end.
///
/// # Safety
///
/// `from` must be readable and `to` writable for `left` bytes, and the two must not overlap.
#[inline]
unsafe fn by_bytes(to: *mut u8, from: *const u8, mut left: usize) {
    while left != 0 {
        left -= 1;
        // SAFETY: `left` has been decremented, so it is below the length of both buffers.
        unsafe { to.add(left).write_volatile(from.add(left).read()) }
    }
}

/// Copies four bytes at a time, from the end.
///
/// The last step copies the first four bytes, some of which may have been copied already.
///
/// # Safety
///
/// `from` must be readable and `to` writable for `left` bytes, and the two must not overlap. `left`
/// must be at least 4.
#[inline]
unsafe fn by_words(to: *mut u8, from: *const u8, mut left: usize) {
    // SAFETY: the loop subtracts 4 only from a `left` of at least 4. So `at` is from 0 to the
    // original `left - 4`, and the word is inside both buffers.
    let word = |at: usize| unsafe {
        let word = from.add(at).cast::<u32>().read_unaligned();
        to.add(at).cast::<u32>().write_unaligned(word);
        keep_order();
    };
    loop {
        left -= 4;
        word(left);
        if left <= 4 {
            return word(0);
        }
    }
}

/// Copies eight bytes in each iteration, and then the remainder.
///
/// The loop needs many registers. If it were inlined, the caller would save them even when it does
/// not run the loop.
///
/// # Safety
///
/// `from` must be readable and `to` writable for `left` bytes, and the two must not overlap.
#[inline(never)]
unsafe fn by_eight_bytes(mut to: *mut u8, mut from: *const u8, mut left: usize) {
    macro_rules! bytes {
        ($($at:literal)*) => { $(to.add($at).write_volatile(from.add($at).read());)* };
    }
    // SAFETY: both pointers always have `left` bytes ahead of them, and the loop copies eight only
    // while `left` is at least 8.
    unsafe {
        while left >= 8 {
            bytes!(0 1 2 3 4 5 6 7);
            (to, from, left) = (to.add(8), from.add(8), left - 8);
        }
        by_bytes(to, from, left);
    }
}
