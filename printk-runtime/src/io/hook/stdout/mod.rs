//! Standard output, which is the first console where there is one.
//!
//! It is unbuffered, like a UART: the bytes before a crash are the ones that matter.

// Only where programs have always had `std` from this crate: elsewhere it would clash with their
// panic handlers.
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

/// The hook of standard output.
pub const HOOK: extern "C" fn(u8) = printk_stdout_put;

#[cfg(feature = "c-hooks")]
unsafe extern "C" {
    // In `c/stdout.c`. Only its address is used here.
    safe fn printk_stdout_put(byte: u8);
    fn printk_stdout_write(bytes: *const u8, length: usize);
}

#[cfg(feature = "c-hooks")]
pub fn write(bytes: &[u8]) {
    // SAFETY: it reads `length` bytes.
    unsafe { printk_stdout_write(bytes.as_ptr(), bytes.len()) }
}

#[cfg(not(feature = "c-hooks"))]
#[inline(never)] // So that it has one address.
extern "C" fn printk_stdout_put(byte: u8) {
    write(&[byte]);
}
