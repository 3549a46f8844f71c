#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(not(kernel))]
mod arguments;
#[cfg(not(kernel))]
mod exports;

// Inside RTEMS the modules above are left out, so nothing else names the runtime. A static library
// built from this crate still needs the runtime's panic handler.
use printk_runtime as _;
