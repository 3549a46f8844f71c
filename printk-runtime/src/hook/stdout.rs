//! Standard output, which is the first console where there is one.
//!
//! It is unbuffered, like a UART: the bytes before a crash are the ones that matter.

use super::signature::OutputHook;

#[cfg(c_owns_hooks)]
unsafe extern "C" {
    // In `c/stdout.c`. Only its address is used here.
    safe fn printk_stdout_put(byte: u8);
    fn printk_stdout_write(bytes: *const u8, length: usize);
}

#[cfg(not(c_owns_hooks))]
#[inline(never)] // So that it has one address.
extern "C" fn printk_stdout_put(byte: u8) {
    write(&[byte]);
}

pub const HOOK: OutputHook = printk_stdout_put;

#[cfg(c_owns_hooks)]
pub fn write(bytes: &[u8]) {
    // SAFETY: it reads `length` bytes.
    unsafe { printk_stdout_write(bytes.as_ptr(), bytes.len()) }
}

#[cfg(not(c_owns_hooks))]
pub fn write(bytes: &[u8]) {
    use std::io::Write;

    let mut stdout = std::io::stdout().lock();
    // A closed pipe is a console that nobody reads, not a reason to stop.
    let _ = stdout.write_all(bytes).and_then(|()| stdout.flush());
}
