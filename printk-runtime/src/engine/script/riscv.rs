//! The loops over a script's text, in assembly for 32-bit RISC-V.
//!
//! A script is the compiled text of a call, and a cursor points into it. As a signed byte, each
//! code in a script is a character if it is above `LAST_CODE`, and a pair of characters if it is
//! negative. The remaining codes are control characters, marks that stand for values, and the stop
//! codes that end a script.
//!
//! The Rust loop in `engine/output/text.rs` is the reference, and the same tests run on both. When
//! optimised for size, the Rust loop takes a quarter to a third more instructions than these loops.
//!
//! Both loops use only RV32I instructions and no absolute address. They are unrolled: each
//! iteration handles several codes, and advances the cursor once for all of them.

use printk_script::code;

use super::cursor::Cursor;
use super::flash::{PAIR_COUNT, PAIR_TABLE};

/// Returns the base address for looking up a pair. Adding the pair's negative code gives the
/// address of its first character, and the second character is `PAIR_COUNT` bytes further on.
#[inline]
fn table_origin() -> *const u8 {
    (&raw const PAIR_TABLE)
        .cast::<u8>()
        .wrapping_add(PAIR_COUNT)
}

/// The largest number of bytes that one iteration of [`copy_characters`] stores: three pairs.
const BYTES_PER_ITERATION: usize = 6;

/// Copies characters and pairs from `cursor` to `next`, until it meets another kind of code or a
/// whole iteration might not fit before `end`. Advances `cursor`, and returns the address after the
/// last byte stored.
///
/// # Safety
///
/// All the bytes in `next..end` must be writable.
#[inline(always)]
#[allow(
    clippy::inline_always,
    reason = "this is the inner loop of all printing to memory"
)]
pub unsafe fn copy_characters(cursor: &mut Cursor, mut next: *mut u8, end: *mut u8) -> *mut u8 {
    /// Stores the character or the pair at `$offset` from the cursor, and jumps to `$exit` for any
    /// other code. Within an iteration, `next` advances only by the extra byte of each pair, and
    /// each store adds `$offset` for the codes before it.
    macro_rules! step {
        ($offset:literal, $exit:literal) => {
            concat!(
                "lb {code}, ",
                $offset,
                "({cursor})
                bgt {code}, {last_code}, 8f
                bgez {code}, ",
                $exit,
                "
                add {code}, {code}, {table}
                lbu {first}, 0({code})
                sb {first}, ",
                $offset,
                "({next})
                lbu {code}, {PAIR_COUNT}({code})
                addi {next}, {next}, 1
                8: sb {code}, ",
                $offset,
                "({next})"
            )
        };
    }
    // SAFETY: an iteration starts only if `next` is at most `limit`, so its stores are before
    // `end`. The loop reads a code only after the previous code was a character or a pair, and
    // `cursor`'s script ends in a stop code. A pair's code is from -128 to -1, so both of its loads
    // are inside `PAIR_TABLE`.
    unsafe {
        core::arch::asm!(
            // The first branch is for a buffer so close to address 0 that the subtraction wraps.
            "addi {limit}, {end}, -{BYTES_PER_ITERATION}",
            "bgtu {limit}, {end}, 4f",
            "bgtu {next}, {limit}, 4f",
            "3:",
            step!(0, "4f"),
            step!(1, "5f"),
            step!(2, "6f"),
            "addi {cursor}, {cursor}, 3",
            "addi {next}, {next}, 3",
            "bleu {next}, {limit}, 3b",
            "j 4f",
            "6: addi {cursor}, {cursor}, 1",
            "addi {next}, {next}, 1",
            "5: addi {cursor}, {cursor}, 1",
            "addi {next}, {next}, 1",
            "4:",
            PAIR_COUNT = const PAIR_COUNT,
            BYTES_PER_ITERATION = const BYTES_PER_ITERATION,
            cursor = inout(reg) cursor.0,
            next = inout(reg) next,
            end = in(reg) end,
            limit = out(reg) _,
            table = in(reg) table_origin(),
            last_code = in(reg) usize::from(code::LAST_CODE),
            code = out(reg) _,
            first = out(reg) _,
            options(nostack),
        );
    }
    next
}

/// Sends a script's text to the output hook, and returns the cursor at the next mark or stop code.
///
/// The loop keeps six values across calls of the hook. An ordinary function would save and restore
/// six registers for each run of text, and most runs are short. So the routine below overwrites
/// `s2` to `s7`, and this wrapper tells the compiler that it does. A caller that prints a value and
/// the text on both sides of it then saves those registers only once.
#[cfg(riscv_hook_loop)]
#[inline(always)]
#[allow(
    clippy::inline_always,
    reason = "the caller must be the one that saves the registers"
)]
pub fn put_text(mut cursor: Cursor) -> Cursor {
    macro_rules! call {
        ($($fpu_register:tt)*) => {
            core::arch::asm!(
                "call printk_runtime_put_text",
                inout("s2") cursor.0,
                out("s3") _,
                out("s4") _,
                out("s5") _,
                out("s6") _,
                out("s7") _,
                $(out($fpu_register) _,)*
                clobber_abi("C"),
            )
        };
    }
    // SAFETY: the routine reads a code only after the one before was not a mark or a stop code, and
    // `cursor`'s script ends in a stop code. A pair's code is from -128 to -1, so both of its loads
    // are inside `PAIR_TABLE`. `OUTPUT` holds an `extern "C"` function or is tested for null.
    // `clobber_abi` declares the registers that such a function may change, except for `fs0` to
    // `fs11`. Those are declared too, unless the calling convention is known to preserve them.
    unsafe {
        #[cfg(hard_float)]
        call!();
        #[cfg(not(hard_float))]
        call!("fs0" "fs1" "fs2" "fs3" "fs4" "fs5" "fs6" "fs7" "fs8" "fs9" "fs10" "fs11");
    }
    cursor
}

// The routine uses these registers:
//
// - s2 is the cursor.
// - s3 holds the upper part of the address of the hook's variable. The variable is read again for
//   each character, because a hook may install another hook. Only C code can set it to null.
// - s4 is `table_origin()`.
// - s5 is `LAST_CODE`.
// - s6 holds a value that must survive one call of the hook.
// - s7 holds the return address, so that the routine needs no stack frame.
//
// The `.cfi` lines tell a debugger or an unwinder where the return address is. Do not add
// `.cfi_sections`, because with LTO that line would remove the whole program's `.eh_frame`. Without
// `cfg(frame_info)` the `.cfi` lines are left out, because they would create an `.eh_frame` that
// takes flash.
#[cfg(riscv_hook_loop)]
core::arch::global_asm!(
    r#"
    .macro printk_describe_frame directive:vararg
    .if {FRAME_INFO}
        \directive
    .endif
    .endm

    .macro printk_load_hook register, if_null
        lw \register, %pcrel_lo(.Lprintk_hook)(s3)
    .if {MAY_BE_NULL}
        beqz \register, \if_null
    .endif
    .endm

    .macro printk_call_hook
        printk_load_hook a1, 9f
        jalr a1
    9:
    .endm

    .macro printk_call_for_newline
        printk_load_hook s6, 9f
        li a0, {CR}
        jalr s6
        li a0, {LF}
        jalr s6
    9:
    .endm

    .macro printk_step offset, exit
        lb a0, \offset(s2)
        bgt a0, s5, .Lprintk_character_\offset
        bgez a0, \exit
    .Lprintk_pair_\offset:
        add s6, s4, a0
        lbu a0, 0(s6)
        printk_call_hook
        lbu a0, {PAIR_COUNT}(s6)
    .Lprintk_character_\offset:
        printk_call_hook
    .endm

    .pushsection .text.printk_runtime_put_text, "ax"
    .global printk_runtime_put_text
    .type printk_runtime_put_text, @function
    .p2align 2
printk_runtime_put_text:
    printk_describe_frame .cfi_startproc
    mv s7, ra
    printk_describe_frame .cfi_register ra, s7
.Lprintk_hook:
    auipc s3, %pcrel_hi({hook})
    lla s4, {table} + {PAIR_COUNT}
    li s5, {LAST_CODE}

.Lprintk_loop:
    printk_step 0, .Lprintk_after_0
    printk_step 1, .Lprintk_after_1
    printk_step 2, .Lprintk_after_2
    printk_step 3, .Lprintk_after_3
    // Repeating the tests of the first step here saves a jump in each iteration.
    addi s2, s2, 4
    lb a0, 0(s2)
    bgt a0, s5, .Lprintk_character_0
    bltz a0, .Lprintk_pair_0
    j .Lprintk_after_0

.Lprintk_control:
    addi s2, s2, 1
    addi a0, a0, -{FIRST_CONTROL}
    bltz a0, .Lprintk_newline
    slli a0, a0, 3
    li a1, {CONTROLS}
    srl a0, a1, a0
    andi a0, a0, 0xFF
    printk_call_hook
    j .Lprintk_loop
.Lprintk_newline:
    printk_call_for_newline
    j .Lprintk_loop

.Lprintk_after_3:
    addi s2, s2, 1
.Lprintk_after_2:
    addi s2, s2, 1
.Lprintk_after_1:
    addi s2, s2, 1
.Lprintk_after_0:
    li a1, {END_LINE}
    blt a0, a1, .Lprintk_return
    bne a0, a1, .Lprintk_control
    printk_call_for_newline
.Lprintk_return:
    mv ra, s7
    ret
    printk_describe_frame .cfi_endproc
    .size printk_runtime_put_text, . - printk_runtime_put_text
    .popsection
    .purgem printk_describe_frame
    .purgem printk_load_hook
    .purgem printk_call_hook
    .purgem printk_call_for_newline
    .purgem printk_step
    "#,
    MAY_BE_NULL = const cfg!(feature = "c-hooks") as u8,
    FRAME_INFO = const cfg!(frame_info) as u8,
    CR = const b'\r',
    LF = const b'\n',
    END_LINE = const code::END_LINE,
    FIRST_CONTROL = const code::FIRST_CONTROL,
    LAST_CODE = const code::LAST_CODE,
    CONTROLS = const u32::from_le_bytes([code::CONTROLS[0], code::CONTROLS[1], code::CONTROLS[2], 0]),
    PAIR_COUNT = const PAIR_COUNT,
    hook = sym crate::io::hook::OUTPUT,
    table = sym PAIR_TABLE,
);
