//! The Rust part of an RTEMS application that you can copy.
//!
//! The `Makefile` builds this static library and links it with `init.c`.

#![no_std]

use printk_runtime::{printk, printk_atomic};

/// The application's entry point, which the `Init` task in `init.c` calls.
#[unsafe(no_mangle)]
extern "C" fn app_main() {
    printk!("Hello from %s\n", "Rust");
    printk_atomic!("Line %u is printed in a critical section\n", 2);
}
