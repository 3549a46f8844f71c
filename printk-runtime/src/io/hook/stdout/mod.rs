//! Standard output, which is the default console on targets that have one.
//!
//! Output is not buffered, just as on a UART, so that the last bytes before a crash are not lost.
//! `write` has three implementations: C's stdio with the feature `c-hooks`, `std` on a desktop, and
//! otherwise a direct system call.

// Link `std` only on Linux, macOS and Windows, where a `no_std` program may rely on this crate to
// bring in the panic handler of `std`. On other systems, or with `--cfg printk_no_std`, that
// handler would clash with the program's own.
#[cfg(all(hosted, not(all(unix, printk_no_std))))]
extern crate std;

#[cfg(all(not(feature = "c-hooks"), hosted, not(all(unix, printk_no_std))))]
mod with_std;
#[cfg(all(not(feature = "c-hooks"), any(not(hosted), all(unix, printk_no_std))))]
mod without_std;

#[cfg(all(not(feature = "c-hooks"), hosted, not(all(unix, printk_no_std))))]
pub use with_std::write;
#[cfg(all(not(feature = "c-hooks"), any(not(hosted), all(unix, printk_no_std))))]
pub use without_std::write;

/// The output hook that writes to standard output.
pub const HOOK: extern "C" fn(u8) = printk_stdout_put;

#[cfg(feature = "c-hooks")]
unsafe extern "C" {
    // Both are defined in `c/stdout.c`. The C function takes a `char`, but this module only uses
    // the address of `printk_stdout_put`, to recognise the default hook.
    safe fn printk_stdout_put(byte: u8);
    fn printk_stdout_write(bytes: *const u8, length: usize);
}

#[cfg(feature = "c-hooks")]
pub fn write(bytes: &[u8]) {
    // SAFETY: the C function reads only `bytes.len()` bytes from `bytes`.
    unsafe { printk_stdout_write(bytes.as_ptr(), bytes.len()) }
}

#[cfg(not(feature = "c-hooks"))]
#[inline(never)] // `route` recognises this hook by its address, so there must be only one copy.
extern "C" fn printk_stdout_put(byte: u8) {
    write(&[byte]);
}
