//! Writes to standard output through `std`, in order with the output of `print!`.
//!
//! A signal handler or an allocator may print in the middle of another print, and `std::io::Stdout`
//! is not re-entrant. So on Unix only the outermost print flushes and locks `Stdout`, and every
//! print writes its bytes directly to the file descriptor.

extern crate std;

use std::io::{Write, stdout};

#[cfg(not(unix))]
pub fn write(bytes: &[u8]) {
    let mut stdout = stdout().lock();
    // Ignore errors. A closed pipe only means that nobody reads the console.
    let _ = stdout.write_all(bytes).and_then(|()| stdout.flush());
}

#[cfg(unix)]
pub fn write(bytes: &[u8]) {
    use core::cell::Cell;
    use core::mem::ManuallyDrop;
    use std::fs::File;
    use std::os::fd::FromRawFd;
    use std::panic::catch_unwind;

    use crate::platform::atomic::keep_order;

    std::thread_local! {
        static IS_INSIDE: Cell<bool> = const { Cell::new(false) };
    }

    let is_nested = IS_INSIDE.replace(true);
    keep_order();
    let lock = (!is_nested).then(|| {
        // Send what `print!` has buffered. `flush` panics if this print has interrupted a use of
        // that buffer, and `std` has no way to test for that first, so catch the panic.
        let _ = catch_unwind(|| stdout().flush());
        stdout().lock()
    });
    // SAFETY: descriptor 1 is standard output, which `std` also assumes to be open. `ManuallyDrop`
    // stops `file` from closing the descriptor.
    let mut file = ManuallyDrop::new(unsafe { File::from_raw_fd(1) });
    // Ignore errors. A closed pipe only means that nobody reads the console.
    let _ = file.write_all(bytes);
    drop(lock);
    keep_order();
    IS_INSIDE.set(is_nested);
}

/// Makes `std` allocate its buffer for standard output before `main` runs.
///
/// Otherwise the first `print!` would allocate the buffer. If the allocator then printed, that
/// print would wait for the initialisation that it had interrupted, and deadlock.
#[cfg(target_os = "linux")]
#[used]
#[unsafe(link_section = ".init_array")]
static PREPARE: extern "C" fn() = {
    extern "C" fn prepare() {
        write(b"");
    }
    prepare
};
