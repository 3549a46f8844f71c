//! Prints one text that the build script has formatted on the host, and then formats the same text
//! itself.
//!
//! Cargo builds the procedural macros only once for both, although a 64-bit host and a 32-bit core
//! need different encodings of a script.

#![no_std]
#![no_main]

use printk_runtime::{printk, set_output_char};

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    set_output_char(Some(firmware::board::transmit));
    printk!("%s", include_str!(concat!(env!("OUT_DIR"), "/report.txt")));
    printk!("%s", report::report(&mut [0; 80]));
    // On 64-bit RISC-V, the fast loop leaves the character DEL to the slow loop.
    printk!("before\x7f and after %u\x7f\n", 1);
}
