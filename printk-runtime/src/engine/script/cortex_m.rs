//! The text loops for Cortex-M. Optimising for size, the compiler will not enter a loop in the middle
//! or branch twice on one comparison, and spends half as much again.

#[allow(unused_imports, reason = "each loop has its own")]
use {
    super::cursor::Cursor,
    super::flash::PAIR_TABLE,
    printk_script::code::{CONTROLS, END_LINE, LAST_CODE, NEWLINE},
};

/// Stores characters and pairs from `next` on, while it is before `last`. Returns the new `next`.
///
/// It takes 7 instructions a code, where the compiler takes 13.
///
/// # Safety
///
/// If `next` is before `last`, the bytes from it up to and including `last` may be written.
#[cfg(thumb2)]
#[inline(always)]
#[allow(clippy::inline_always, reason = "it is the inner loop")]
pub unsafe fn copy_characters(cursor: &mut Cursor, mut next: *mut u8, last: *mut u8) -> *mut u8 {
    // SAFETY: the caller's promise leaves room for a pair, and every script ends in a code that stops
    // it. A pair's code is from -128 to -1, and indexes back from the end of the table.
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

// SAFETY: it reads up to a mark or a stop, in which every script ends, and returns the cursor there.
// A pair's code is from -128 to -1, and indexes back from the end of the table.
#[cfg(not(kernel))]
unsafe extern "C" {
    /// `Output::put_text` for the hook. It is a C function, so the compiler knows what the hook may
    /// change, FPU registers included.
    #[link_name = "printk_runtime_put_text"]
    pub safe fn put_text(cursor: Cursor) -> Cursor;
}

// r5 is the hook's variable, r6 what must outlive a call, and r8 the table's end. r4 is the next
// byte. Thumb-1 loads a signed byte only from a sum, so there r4 is kept less r5, and r7 is r8.
// Both addresses are counted from the code's own, so that it links as position-independent code.
#[cfg(not(kernel))]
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
