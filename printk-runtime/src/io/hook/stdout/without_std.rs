//! Writes to standard output with a system call, for programs that do not link `std`.

/// Writes all of `bytes`. After an error, the remaining bytes are dropped.
pub fn write(mut bytes: &[u8]) {
    while let Some(written @ 1..) = write_some(bytes) {
        bytes = bytes.get(written..).unwrap_or_default();
        if bytes.is_empty() {
            return;
        }
    }
}

#[cfg(not(target_os = "wasi"))]
fn write_some(bytes: &[u8]) -> Option<usize> {
    unsafe extern "C" {
        fn write(file: core::ffi::c_int, bytes: *const core::ffi::c_void, length: usize) -> isize;
    }
    // SAFETY: `write` reads at most `bytes.len()` bytes from `bytes`.
    unsafe { write(1, bytes.as_ptr().cast(), bytes.len()) }
        .try_into()
        .ok()
}

/// Calls WASI directly, because a `no_std` module may not link a C library.
#[cfg(target_os = "wasi")]
fn write_some(bytes: &[u8]) -> Option<usize> {
    #[repr(C)]
    struct IoVector(*const u8, usize);

    #[link(wasm_import_module = "wasi_snapshot_preview1")]
    unsafe extern "C" {
        fn fd_write(file: u32, vectors: &IoVector, count: usize, written: &mut usize) -> u32;
    }
    let mut written = 0;
    // SAFETY: the count of 1 matches the single `IoVector`, which describes the slice `bytes`.
    let error = unsafe { fd_write(1, &IoVector(bytes.as_ptr(), bytes.len()), 1, &mut written) };
    (error == 0).then_some(written)
}
