#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(not(kernel))]
mod arguments;
#[cfg(not(kernel))]
mod exports;

// Beside the kernel nothing else names it, and a static library still needs its panic handler.
use printk_runtime as _;
