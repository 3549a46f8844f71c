//! Places scripts and the table of pairs in flash, and reads them from there.
//!
//! A script is the compiled text of a call. On a 16-bit or 32-bit core, each of its bytes from
//! `0x80` up stands for a common pair of characters, which is looked up in [`PAIR_TABLE`].
//!
//! On most targets both are ordinary constants. On AVR an ordinary constant is copied to RAM, and a
//! chip may have only 2 KiB of RAM. So on AVR the scripts and the table stay in program memory, and
//! are read with the `lpm` instruction.

use printk_script::PAIRS;

/// The number of pairs in the table.
pub const PAIR_COUNT: usize = PAIRS.len();

/// Whether the table holds all the first characters and then all the second characters. RISC-V
/// cannot scale an index, so this order saves an instruction for each pair.
const IS_SPLIT: bool = cfg!(all(assembly, target_arch = "riscv32"));

/// The characters of the pairs. The table is aligned so that Cortex-M can fetch a pair in one load.
#[repr(align(2))]
pub struct Pairs([u8; 2 * PAIR_COUNT]);

/// The table of pairs, in the order that [`IS_SPLIT`] selects.
#[cfg_attr(target_arch = "avr", unsafe(link_section = ".progmem.data"))]
pub static PAIR_TABLE: Pairs = {
    let (mut table, mut pair) = ([0; 2 * PAIR_COUNT], 0);
    while pair < PAIR_COUNT {
        let (first, second) = if IS_SPLIT {
            (pair, pair + PAIR_COUNT)
        } else {
            (2 * pair, 2 * pair + 1)
        };
        [table[first], table[second]] = PAIRS[pair];
        pair += 1;
    }
    Pairs(table)
};

/// Returns the first or the second character of the pair with this `code`.
#[inline]
pub fn pair_character(code: i8, is_second: bool) -> u8 {
    let table = PAIR_TABLE.0.as_ptr_range();
    let character = if IS_SPLIT {
        // As an `i8`, a pair's code is negative, so it is an index back from the end of either
        // half of the table.
        let back = isize::from(code.min(-1));
        (table.end.wrapping_offset(back)).wrapping_sub(if is_second { 0 } else { PAIR_COUNT })
    } else {
        // Doubling the code drops its top bit, and leaves the offset of the pair.
        let offset = code.to_ne_bytes()[0].wrapping_mul(2);
        (table.start.wrapping_add(offset.into())).wrapping_add(is_second.into())
    };
    // SAFETY: `PAIR_TABLE` has 256 bytes. `back` is from -128 to -1, and `offset` is from 0 to 254,
    // so `character` is inside the table in both of its layouts.
    unsafe { read(character) }
}

/// Reads one byte of a script or of the table of pairs.
///
/// # Safety
///
/// `address` must point into a script or into [`PAIR_TABLE`].
#[inline]
pub unsafe fn read(address: *const u8) -> u8 {
    #[cfg(target_arch = "avr")]
    // SAFETY: the caller guarantees that `address` is in a script or in `PAIR_TABLE`. On AVR both
    // are in program memory, which is the memory that `lpm` reads.
    unsafe {
        let byte;
        core::arch::asm!("lpm {}, Z", out(reg) byte, in("Z") address, options(pure, readonly, nostack));
        byte
    }
    #[cfg(not(target_arch = "avr"))]
    // SAFETY: the caller guarantees that `address` is in a script or in `PAIR_TABLE`, and both are
    // immutable static data.
    unsafe {
        address.read()
    }
}

/// Evaluates to a `Cursor` at the start of the byte string `$script`.
#[cfg(not(target_arch = "avr"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_script {
    ($script:expr) => {
        $crate::__private::Cursor::new($script)
    };
}

/// Places the byte string `$script` in program memory, and evaluates to a `Cursor` at its start.
#[cfg(target_arch = "avr")]
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_script {
    ($script:expr) => {{
        #[unsafe(link_section = ".progmem.data")]
        static SCRIPT: [$crate::__private::primitive::u8; $script.len()] = *$script;
        // SAFETY: the `link_section` attribute puts `SCRIPT` in program memory.
        const { unsafe { $crate::__private::Cursor::in_flash(&SCRIPT) } }
    }};
}
