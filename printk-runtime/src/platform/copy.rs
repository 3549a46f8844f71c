//! The copy into and out of a ring.

use crate::platform::atomic::keep_order;

/// Other cores may not store a word at any address, and would only take it apart again.
const HAS_WORDS: bool = cfg!(any(thumb2, hosted));

/// Copies as much as both slices have. `memcpy` would link some 300 bytes.
#[inline]
pub fn copy(to: &mut [u8], from: &[u8]) {
    let length = to.len().min(from.len());
    let (to, from) = (to.as_mut_ptr(), from.as_ptr());
    // SAFETY: both have `length` bytes.
    unsafe {
        if HAS_WORDS && length >= 4 {
            by_words(to, from, length);
        } else if !HAS_WORDS && (cfg!(blocks) || length >= 8) {
            // Without `blocks` a print comes a byte at a time, and the test saves it the call.
            by_eight_bytes(to, from, length);
        } else {
            by_bytes(to, from, length);
        }
    }
}

// For each of these the safety is that both pointers have `left` bytes, which do not overlap. Their
// volatile stores and `keep_order` keep them from becoming `memcpy` after all.

/// From the end, where one index serves both and the test is the subtraction's own.
#[inline]
unsafe fn by_bytes(to: *mut u8, from: *const u8, mut left: usize) {
    while left != 0 {
        left -= 1;
        // SAFETY: it is below the length.
        unsafe { to.add(left).write_volatile(from.add(left).read()) }
    }
}

/// There is at least one. The first may overlap the second.
#[inline]
unsafe fn by_words(to: *mut u8, from: *const u8, mut left: usize) {
    // SAFETY: each `at` is at least a word below the length.
    let word = |at: usize| unsafe {
        let word = from.add(at).cast::<u32>().read_unaligned();
        to.add(at).cast::<u32>().write_unaligned(word);
        keep_order();
    };
    left -= 4;
    loop {
        word(left);
        match left.checked_sub(4) {
            Some(less) => left = less,
            None => return word(0),
        }
    }
}

/// Out of line, since it needs the registers.
#[inline(never)]
unsafe fn by_eight_bytes(mut to: *mut u8, mut from: *const u8, mut left: usize) {
    macro_rules! bytes {
        ($($at:literal)*) => { $(to.add($at).write_volatile(from.add($at).read());)* };
    }
    // SAFETY: each turn has eight, and the rest are `left`.
    unsafe {
        while left >= 8 {
            bytes!(0 1 2 3 4 5 6 7);
            (to, from, left) = (to.add(8), from.add(8), left - 8);
        }
        by_bytes(to, from, left);
    }
}
