//! The Rust part of an RTEMS application, to copy. The `Makefile` builds it and links it with `init.c`.

#![no_std]

use printk_runtime::{printk, printk_atomic};

/// The `Init` task calls this.
#[unsafe(no_mangle)]
extern "C" fn app_main() {
    printk!("Hello from %s\n", "Rust");
    printk_atomic!("No other task or processor can split line %u\n", 2);
}
