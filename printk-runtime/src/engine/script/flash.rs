//! Where scripts and their table are kept, and how they are read.
//!
//! On AVR an ordinary constant is copied to RAM, of which there may be 2 KiB. These stay in program
//! memory, which takes an instruction of its own to read.

use printk_script::PAIRS;

/// Aligned, so that one load fetches a pair.
#[repr(align(2))]
pub struct Pairs([[u8; 2]; 128]);

#[cfg_attr(target_arch = "avr", unsafe(link_section = ".progmem.data"))]
pub static PAIR_TABLE: Pairs = Pairs(PAIRS);

/// One of the two characters that `code`, which is below zero, stands for.
#[inline]
pub fn of_pair(code: i8, is_second: bool) -> u8 {
    let end = PAIR_TABLE.0.as_ptr_range().end;
    let pair = end.wrapping_offset(code.min(-1).into()).cast::<u8>();
    // SAFETY: the table has a pair for each code from -128 to -1, counted back from its end.
    unsafe { read(pair.wrapping_add(is_second.into())) }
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
