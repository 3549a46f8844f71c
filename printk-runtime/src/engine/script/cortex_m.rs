//! The loops over a script's text, in assembly for Cortex-M.
//!
//! A script is the compiled text of a call, and a cursor points into it. As a signed byte, each
//! code in a script is a character if it is above `LAST_CODE`, and a pair of characters if it is
//! negative. The remaining codes are control characters, marks that stand for values, and the stop
//! codes that end a script.
//!
//! The Rust loop in `engine/output/text.rs` does the same work. But when the compiler optimises for
//! size, it does not jump into the middle of a loop or branch twice on one comparison, so its code
//! takes about 50% more instructions.
//!
//! Both loops branch twice after `cmp code, #LAST_CODE`. The signed test `bgt` selects a character.
//! The unsigned test `bhi` then selects a pair, whose negative code is large as an unsigned number.

#[allow(
    unused_imports,
    reason = "a build may include only one of the two loops, or neither"
)]
use {
    super::cursor::Cursor,
    super::flash::PAIR_TABLE,
    printk_script::code::{CONTROLS, END_LINE, LAST_CODE, NEWLINE},
};

/// Copies characters and pairs from `cursor` to `next`, until it meets another kind of code or
/// `next` reaches `last`. Advances `cursor`, and returns the address after the last byte stored.
///
/// The loop takes 7 instructions for each code, where the compiler's loop takes 13.
///
/// # Safety
///
/// If `next` is before `last`, all the bytes in `next..=last` must be writable.
#[cfg(thumb2)]
#[inline(always)]
#[allow(
    clippy::inline_always,
    reason = "this is the inner loop of all printing to memory"
)]
pub unsafe fn copy_characters(cursor: &mut Cursor, mut next: *mut u8, last: *mut u8) -> *mut u8 {
    // SAFETY: each store follows a test that `next` is before `last`, so the caller's guarantee
    // covers the two bytes of a pair. The loop reads on only after a character or a pair, and
    // `cursor`'s script ends in a stop code. A pair's code is from -128 to -1, so indexing back
    // from `table_end` stays inside `PAIR_TABLE`.
    unsafe {
        core::arch::asm!(
            "   ldr {table_end}, 8f",
            "7: add {table_end}, pc",
            "   b 4f",
            "   .p2align 2",
            "8: .word {table} + 256 - (7b + 4)",
            "2: ldrh {code}, [{table_end}, {code}, lsl #1]",
            "   strh {code}, [{next}], #2",
            "   cmp {next}, {last}",
            "   bhs 6f",
            "   ldrsb {code}, [{cursor}], #1",
            "   cmp {code}, #{LAST_CODE}",
            "   ble 5f",
            "3: strb {code}, [{next}], #1",
            "4: cmp {next}, {last}",
            "   bhs 6f",
            "   ldrsb {code}, [{cursor}], #1",
            "   cmp {code}, #{LAST_CODE}",
            "   bgt 3b",
            "5: bhi 2b",
            "   subs {cursor}, #1",
            "6:",
            table = sym PAIR_TABLE,
            LAST_CODE = const LAST_CODE,
            cursor = inout(reg) cursor.0,
            next = inout(reg) next,
            last = in(reg) last,
            table_end = out(reg) _,
            code = out(reg) _,
            options(nostack),
        );
    }
    next
}

// SAFETY: the routine below follows the C calling convention. It never reads past a mark or a stop
// code, and `cursor`'s script ends in a stop code, so the returned cursor is in the same script. A
// pair's code is from -128 to -1, so indexing back from the end of `PAIR_TABLE` stays inside the
// table.
#[cfg(arm_hook_loop)]
unsafe extern "C" {
    /// Sends a script's text to the output hook, and returns the cursor at the next mark or stop
    /// code.
    ///
    /// The routine is declared as a C function instead of being inline assembly, so that the
    /// compiler knows which registers the hook may change, including those of the FPU.
    #[link_name = "printk_runtime_put_text"]
    pub safe fn put_text(cursor: Cursor) -> Cursor;
}

// The routine uses these registers:
//
// - r4 points to the next code in the script.
// - r5 points to the hook's variable, which is read again for each character because a hook may
//   install another hook.
// - r6 holds a value that must survive one call of the hook.
// - r8 points to the end of the table of pairs. Thumb-1 uses r7 instead.
//
// Thumb-1 can load a signed byte only from the sum of two registers. So there r4 holds the address
// minus r5, and the load uses `[r4, r5]`.
//
// The addresses of the hook's variable and of the table are stored as offsets from the code, so
// that the routine links as position-independent code.
//
// With LTO, `.cfi_sections .debug_frame` applies to the whole program. That does no harm on Arm,
// where the compiler makes the same choice and keeps its unwind tables in `.ARM.exidx`.
#[cfg(arm_hook_loop)]
core::arch::global_asm!(
    r#"
    .macro printk_call_hook
        ldr r1, [r5]
    .if {MAY_BE_NULL}
        cmp r1, #0
        beq 9f
    .endif
        blx r1
    9:
    .endm

    .macro printk_call_for_newline
        ldr r6, [r5]
    .if {MAY_BE_NULL}
        cmp r6, #0
        beq 9f
    .endif
        movs r0, #'\r'
        blx r6
        movs r0, #'\n'
        blx r6
    9:
    .endm

    .macro printk_next_code
    .if {THUMB2}
        ldrsb r0, [r4], #1
    .else
        ldrsb r0, [r4, r5]
        adds r4, #1
    .endif
        cmp r0, #{LAST_CODE}
        bgt .Lprintk_character
    .endm

    .pushsection .text.printk_runtime_put_text, "ax"
    .global printk_runtime_put_text
    .type printk_runtime_put_text, %function
    .p2align 2
    .thumb_func
printk_runtime_put_text:
    .cfi_sections .debug_frame
    .cfi_startproc
    .if {THUMB2}
        push {{r3-r6, r8, lr}}
        .cfi_offset r8, -8
    .else
        push {{r3-r7, lr}}
        .cfi_offset r7, -8
    .endif
    .cfi_def_cfa_offset 24
    .cfi_offset lr, -4
    .cfi_offset r6, -12
    .cfi_offset r5, -16
    .cfi_offset r4, -20
    .if {THUMB2}
        ldrd r5, r8, .Lprintk_to_hook
    .Lprintk_from:
        add r5, pc
        add r8, pc
        mov r4, r0
    .else
        ldr r5, .Lprintk_to_hook
        ldr r7, .Lprintk_to_table
    .Lprintk_from:
        add r5, pc
        add r7, pc
        subs r4, r0, r5
    .endif
    printk_next_code
    bls .Lprintk_code

.Lprintk_pair:
    .if {THUMB2}
        ldrh r6, [r8, r0, lsl #1]
    .else
        lsls r0, r0, #1
        ldrh r6, [r7, r0]
    .endif
    uxtb r0, r6
    printk_call_hook
    lsrs r0, r6, #8
.Lprintk_character:
    printk_call_hook
.Lprintk_next:
    printk_next_code
    bhi .Lprintk_pair

.Lprintk_code:
    cmp r0, #{END_LINE}
    blo .Lprintk_stop
    bhi .Lprintk_control
    printk_call_for_newline
.Lprintk_stop:
    subs r0, r4, #1
    .if {THUMB2}
        pop {{r3-r6, r8, pc}}
    .else
        adds r0, r5
        pop {{r3-r7, pc}}
    .endif

.Lprintk_control:
    subs r0, #{NEWLINE}
    adr r1, .Lprintk_controls
    ldrb r0, [r1, r0]
    bne .Lprintk_character
    printk_call_for_newline
    b .Lprintk_next

    .p2align 2
.Lprintk_controls:
    .byte '\n', {TAB}, {CR}, {ESCAPE}
.Lprintk_to_hook:
    .word {hook} - (.Lprintk_from + 4)
.Lprintk_to_table:
    .word {table} + 256 - (.Lprintk_from + 6)
    .cfi_endproc
    .size printk_runtime_put_text, . - printk_runtime_put_text
    .popsection
    .purgem printk_call_hook
    .purgem printk_call_for_newline
    .purgem printk_next_code
    "#,
    MAY_BE_NULL = const cfg!(feature = "c-hooks") as u8,
    THUMB2 = const cfg!(thumb2) as u8,
    END_LINE = const END_LINE,
    NEWLINE = const NEWLINE,
    LAST_CODE = const LAST_CODE,
    TAB = const CONTROLS[0],
    CR = const CONTROLS[1],
    ESCAPE = const CONTROLS[2],
    hook = sym crate::io::hook::OUTPUT,
    table = sym PAIR_TABLE,
);
