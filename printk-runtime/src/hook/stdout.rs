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

#[cfg(all(std_stdout, not(c_owns_hooks)))]
pub fn write(bytes: &[u8]) {
    use std::io::Write;

    let mut stdout = std::io::stdout().lock();
    // A closed pipe is a console that nobody reads, not a reason to stop.
    let _ = stdout.write_all(bytes).and_then(|()| stdout.flush());
}

#[cfg(not(any(std_stdout, c_owns_hooks)))]
pub fn write(mut bytes: &[u8]) {
    while let Some(written @ 1..) = write_some(bytes) {
        bytes = bytes.get(written..).unwrap_or_default();
        if bytes.is_empty() {
            return;
        }
    }
}

#[cfg(not(any(std_stdout, c_owns_hooks, target_os = "wasi")))]
fn write_some(bytes: &[u8]) -> Option<usize> {
    unsafe extern "C" {
        fn write(file: core::ffi::c_int, bytes: *const core::ffi::c_void, length: usize) -> isize;
    }
    // SAFETY: it reads `length` bytes.
    unsafe { write(1, bytes.as_ptr().cast(), bytes.len()) }
        .try_into()
        .ok()
}

/// Not through a C library, which a `no_std` module may not link.
#[cfg(target_os = "wasi")]
fn write_some(bytes: &[u8]) -> Option<usize> {
    #[repr(C)]
    struct Vector(*const u8, usize);

    #[link(wasm_import_module = "wasi_snapshot_preview1")]
    unsafe extern "C" {
        fn fd_write(file: u32, vectors: &Vector, count: usize, written: &mut usize) -> u32;
    }
    let mut written = 0;
    // SAFETY: there is one vector, and it is a slice.
    let error = unsafe { fd_write(1, &Vector(bytes.as_ptr(), bytes.len()), 1, &mut written) };
    (error == 0).then_some(written)
}
