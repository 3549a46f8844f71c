//! Where scripts and their table are kept, and how they are read.
//!
//! On AVR an ordinary constant is copied to RAM, of which there may be 2 KiB. These stay in program
//! memory, which takes an instruction of its own to read.

use printk_script::PAIRS;

/// The number of pairs, and of the codes that stand for them.
pub const PAIR_COUNT: usize = PAIRS.len();

/// Whether the table holds all the first characters and then all the second characters. RISC-V cannot
/// scale an index, so this order saves an instruction for each pair.
const IS_SPLIT: bool = cfg!(all(assembly, target_arch = "riscv32"));

/// The characters of the pairs. The table is aligned so that Cortex-M can fetch a pair in one load.
#[repr(align(2))]
pub struct Pairs([u8; 2 * PAIR_COUNT]);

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

/// Returns the first or the second character of the pair with this `code`, which is negative.
#[inline]
pub fn pair_character(code: i8, is_second: bool) -> u8 {
    let (end, back) = (PAIR_TABLE.0.as_ptr_range().end, isize::from(code.min(-1)));
    let character = if IS_SPLIT {
        end.wrapping_offset(back)
            .wrapping_sub(if is_second { 0 } else { PAIR_COUNT })
    } else {
        end.cast::<[u8; 2]>()
            .wrapping_offset(back)
            .cast::<u8>()
            .wrapping_add(is_second.into())
    };
    // SAFETY: `back` is from -128 to -1, so in either order `character` is inside `PAIR_TABLE`.
    unsafe { read(character) }
}

/// # Safety
///
/// `address` is in a script or in the table.
#[inline]
pub unsafe fn read(address: *const u8) -> u8 {
    #[cfg(target_arch = "avr")]
    // SAFETY: the caller's promise. Those are all in program memory.
    unsafe {
        let byte;
        core::arch::asm!("lpm {}, Z", out(reg) byte, in("Z") address, options(pure, readonly, nostack));
        byte
    }
    #[cfg(not(target_arch = "avr"))]
    // SAFETY: the caller's promise.
    unsafe {
        address.read()
    }
}

/// The cursor at the start of a script.
#[cfg(not(target_arch = "avr"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_script {
    ($script:expr) => {
        $crate::__private::Cursor::new($script)
    };
}

/// The cursor at the start of a script.
#[cfg(target_arch = "avr")]
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_script {
    ($script:expr) => {{
        #[unsafe(link_section = ".progmem.data")]
        static SCRIPT: [$crate::__private::primitive::u8; $script.len()] = *$script;
        // SAFETY: it is in program memory.
        const { unsafe { $crate::__private::Cursor::in_flash(&SCRIPT) } }
    }};
}
