//! Takes the runtime's assembly through the code generator. It needs no board, so any target does.

#![no_std]

use printk_runtime::printk;

#[unsafe(no_mangle)]
extern "C" fn report(value: u32) -> usize {
    printk!("a line of text, and nothing else\n") + printk!("%u and %s\n", value, "text")
}
