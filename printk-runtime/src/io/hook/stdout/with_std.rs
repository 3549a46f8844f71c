//! Standard output, in order with what `print!` has buffered.
//!
//! `std`'s is not re-entrant, and a signal handler or an allocator may print in the middle of a print.
//! So on Unix only the outermost print goes near it.

extern crate std;

use std::io::{Write, stdout};

#[cfg(not(unix))]
pub fn write(bytes: &[u8]) {
    let mut stdout = stdout().lock();
    // A closed pipe is a console that nobody reads, not a reason to stop.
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
        // It panics if this print is inside `std`'s own use of the buffer, which nothing else shows.
        let _ = catch_unwind(|| stdout().flush());
        stdout().lock()
    });
    // SAFETY: it is standard output, as for `std`, and is not closed here.
    let mut file = ManuallyDrop::new(unsafe { File::from_raw_fd(1) });
    // A closed pipe is a console that nobody reads, not a reason to stop.
    let _ = file.write_all(bytes);
    drop(lock);
    keep_order();
    IS_INSIDE.set(is_nested);
}

/// Has `std` allocate its buffer before `main`. If a `print!` did it, an allocator that prints would
/// wait for that for ever.
#[cfg(target_os = "linux")]
#[used]
#[unsafe(link_section = ".init_array")]
static PREPARE: extern "C" fn() = {
    extern "C" fn prepare() {
        write(b"");
    }
    prepare
};
