//! C's `printk` and Rust's `printk!` on one console, whichever of them sets the hook.

#![no_std]
#![no_main]

use core::ffi::{CStr, c_char, c_int};

use printk_c as _;
use printk_runtime::{printk, set_output_char};

unsafe extern "C" {
    fn driver_probe(name: *const c_char, base: u32) -> c_int;
}

fn probe(name: &CStr, base: u32) {
    // SAFETY: `name` is a C string.
    let count = unsafe { driver_probe(name.as_ptr(), base) };
    printk!("Rust: the driver printed %d bytes\n", count);
}

extern "C" fn shout(byte: u8) {
    firmware::board::transmit(byte.to_ascii_uppercase());
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    printk!("Rust: on the hook that C defined\n");
    probe(c"spi0", 0x4002_0000);
    let quiet = set_output_char(Some(shout));
    probe(c"can1", 0xa000);
    set_output_char(quiet);
    printk!("Rust: done\n");
}
