//! The inner loop of `printk!`, where most of its time goes.

use printk_format::script::{FIELD, FIRST_SPACED, SPACED};

use crate::console::Port;

/// Prints plain and spaced characters from `next` on. Returns the first other byte, and the address
/// after it.
///
/// # Safety
///
/// `next` is readable up to and including such a byte.
#[cfg(not(cortex_m))]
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

#[cfg(thumb2)]
macro_rules! load_next {
    () => {
        "ldrb r0, [r4], #1"
    };
}

#[cfg(all(cortex_m, not(thumb2)))]
macro_rules! load_next {
    () => {
        "ldrb r0, [r4]; adds r4, #1"
    };
}

/// The same loop for Cortex-M. Optimising for size, the compiler will not enter a loop in the
/// middle, and spends up to twice the instructions on each character.
///
/// # Safety
///
/// As for the loop above.
#[cfg(cortex_m)]
#[inline]
pub unsafe fn put_words(port: Port, mut next: *const u8) -> (*const u8, usize) {
    let code;
    // SAFETY: it reads what the caller promised. The hook is a C function, so it keeps r4 and r5
    // and clobbers only what `clobber_abi` declares, and the stack is aligned for the call.
    unsafe {
        core::arch::asm!(
            "   b 4f",
            "2: subs r0, #{SPACED}",
            "   blx r5",
            "   movs r0, #{SPACE}",
            "3: blx r5",
            "4:", load_next!(),
            "   cmp r0, #{FIELD}",
            "   blo 3b",
            "   cmp r0, #{FIRST_SPACED}",
            "   bhs 2b",
            SPACED = const SPACED,
            SPACE = const b' ',
            FIELD = const FIELD,
            FIRST_SPACED = const FIRST_SPACED,
            inout("r4") next,
            in("r5") port.hook(),
            out("r0") code,
            clobber_abi("C"),
        );
    }
    (next, code)
}
